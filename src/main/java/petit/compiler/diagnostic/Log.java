package petit.compiler.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** Collects the diagnostics of one source file, up to a hundred of each severity. */
public final class Log {
  public static final int LIMIT = 100;

  private final Warnings policy;
  private final List<Diagnostic> entries = new ArrayList<>();
  private int errors;
  private int warnings;

  public Log(Warnings policy) {
    this.policy = policy;
  }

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
    } else if (policy != Warnings.HIDE && ++warnings <= LIMIT + 1) {
      entries.add(
          warnings <= LIMIT
              ? diagnostic
              : tooMany(diagnostic, "too many warnings; only the first " + LIMIT + " are shown"));
    }
  }

  /** Records a last error, and returns the exception to throw. */
  public Stopped stop(Diagnostic reason) {
    errors++;
    entries.add(reason);
    return new Stopped();
  }

  private static Diagnostic tooMany(Diagnostic next, String message) {
    return new Diagnostic(
        next.severity(), Code.LIMIT_EXCEEDED, next.span(), message, List.of(), null, null);
  }

  /** Whether the program is wrong, warnings aside. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether the compilation has failed, which with {@code -Werror} a warning is enough for. */
  public boolean failed() {
    return errors > 0 || (warnings > 0 && policy == Warnings.AS_ERRORS);
  }

  /** Everything reported, in source order. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> sorted = new ArrayList<>();
    for (Diagnostic entry : entries) {
      // Entries arrive nearly in order, so inserting from the back moves few of them.
      int place = sorted.size();
      while (place > 0 && sorted.get(place - 1).span().start() > entry.span().start()) {
        place--;
      }
      sorted.add(place, policy == Warnings.AS_ERRORS ? entry.asError() : entry);
    }
    return List.copyOf(sorted);
  }
}
