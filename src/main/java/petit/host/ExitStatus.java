package petit.host;

/** The exit statuses. Scripts depend on them. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int ERRORS = 1;
  public static final int USAGE = 2;
  public static final int ENVIRONMENT = 3;
  public static final int BUG = 4;

  // A shell reports these for a program that SIGINT or SIGPIPE has ended.
  public static final int INTERRUPTED = 130;
  public static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
