package petit.cli;

/** The exit statuses. Scripts depend on them. */
final class ExitStatus {
  static final int OK = 0;
  static final int ERRORS = 1;
  static final int USAGE = 2;
  static final int ENVIRONMENT = 3;
  static final int BUG = 4;

  // As a shell reports a program that was ended by a signal.
  static final int INTERRUPTED = 130;
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
