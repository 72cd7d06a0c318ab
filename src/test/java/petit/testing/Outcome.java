package petit.testing;

/** What a command did. */
public record Outcome(int status, String out, String err) {
  public static Outcome success(String out) {
    return new Outcome(0, out, "");
  }

  /** As a golden file holds it: the output, then standard error and the status if they matter. */
  public String transcript() {
    return out
        + (err.isEmpty() ? "" : "--- standard error\n" + err)
        + (status == 0 ? "" : "--- exit status " + status + "\n");
  }
}
