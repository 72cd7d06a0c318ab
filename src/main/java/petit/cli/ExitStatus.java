package petit.cli;

/** The exit statuses. Scripts depend on them. */
final class ExitStatus {
  static final int OK = 0;
  static final int ERRORS = 1;
  static final int USAGE = 2;
  static final int ENVIRONMENT = 3;
  static final int BUG = 4;

  // A shell reports these for a program that SIGINT or SIGPIPE has ended.
  static final int INTERRUPTED = 130;
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
