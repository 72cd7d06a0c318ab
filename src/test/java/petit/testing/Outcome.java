package petit.testing;

/** The exit status and the output of a command. */
public record Outcome(int status, String out, String err) {
  public static Outcome success(String out) {
    return new Outcome(0, out, "");
  }

  /** The format of a golden file: the output, then any standard error, then the status unless 0. */
  public String transcript() {
    return out
        + (err.isEmpty() ? "" : "--- standard error\n" + err)
        + (status == 0 ? "" : "--- exit status " + status + "\n");
  }
}
