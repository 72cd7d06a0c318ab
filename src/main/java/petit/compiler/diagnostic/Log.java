package petit.compiler.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** Collects the diagnostics of one stage, up to a hundred of each severity. */
public final class Log {
  public static final int LIMIT = 100;

  private final List<Diagnostic> entries = new ArrayList<>();
  private int errors;
  private int warnings;

  /** Thrown to end a compilation that cannot usefully go on. The reason is in the log. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }

  /**
   * Records a diagnostic.
   *
   * @throws Stopped if it is one error too many
   */
  public void report(Diagnostic diagnostic) {
    if (diagnostic.severity() == Severity.ERROR) {
      if (++errors > LIMIT) {
        throw stop(tooMany(diagnostic, "too many errors; stopped after " + LIMIT));
      }
      entries.add(diagnostic);
    } else if (++warnings <= LIMIT + 1) {
      entries.add(
          warnings <= LIMIT
              ? diagnostic
              : tooMany(diagnostic, "too many warnings; only the first " + LIMIT + " are shown"));
    }
  }

  public void reportAll(List<Diagnostic> diagnostics) {
    for (int i = 0; i < diagnostics.size(); i++) {
      report(diagnostics.get(i));
    }
  }

  /** Records a last error, and returns the exception to throw. */
  public Stopped stop(Diagnostic reason) {
    entries.add(reason);
    return new Stopped();
  }

  private static Diagnostic tooMany(Diagnostic next, String message) {
    return new Diagnostic(
        next.severity(),
        ErrorCode.LIMIT_EXCEEDED,
        next.span(),
        message,
        List.of(),
        null,
        null,
        null);
  }

  /** Everything reported, in source order. */
  public List<Diagnostic> diagnostics() {
    return inSourceOrder(entries);
  }

  /** The diagnostics of two stages, under one limit. */
  static List<Diagnostic> merge(List<Diagnostic> first, List<Diagnostic> second) {
    List<Diagnostic> both = new ArrayList<>(first);
    both.addAll(second);
    Log log = new Log();
    try {
      log.reportAll(inSourceOrder(both));
    } catch (Stopped e) {
      // The log says why.
    }
    return log.diagnostics();
  }

  private static List<Diagnostic> inSourceOrder(List<Diagnostic> diagnostics) {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    if (sorted.size() > 1) { // Making a lambda takes milliseconds, which a right program is spared.
      sorted.sort((one, other) -> one.span().start() - other.span().start());
    }
    return List.copyOf(sorted);
  }
}
