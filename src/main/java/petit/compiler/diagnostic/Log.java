package petit.compiler.diagnostic;

import java.util.ArrayList;
import java.util.List;

/** Collects the diagnostics of one stage, up to a hundred of each severity. */
public final class Log {
  public static final int LIMIT = 100;

  private final List<Diagnostic> entries = new ArrayList<>();
  private int errors;
  private int warnings;
  private boolean closed;

  public void report(Diagnostic diagnostic) {
    boolean isError = diagnostic.severity() == Severity.ERROR;
    int count = isError ? ++errors : ++warnings;
    if (count <= LIMIT) {
      add(diagnostic);
    } else if (isError) {
      close(tooMany(diagnostic, "too many errors; stopped after " + LIMIT));
    } else if (count == LIMIT + 1) {
      add(tooMany(diagnostic, "too many warnings; only the first " + LIMIT + " are shown"));
    }
  }

  /** Records a last error. All later reports are ignored. */
  public void close(Diagnostic reason) {
    add(reason);
    closed = true;
  }

  public boolean isClosed() {
    return closed;
  }

  /** A log for reports that may be thrown away. To keep them, pass it to {@link #keep}. */
  public Log draft() {
    Log draft = new Log();
    draft.closed = closed;
    return draft;
  }

  public void keep(Log draft) {
    for (Diagnostic diagnostic : draft.entries) {
      report(diagnostic);
    }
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
    for (Diagnostic diagnostic : inSourceOrder(both)) {
      log.report(diagnostic);
    }
    return log.diagnostics();
  }

  private void add(Diagnostic diagnostic) {
    if (!closed) {
      entries.add(diagnostic);
    }
  }

  private static Diagnostic tooMany(Diagnostic next, String message) {
    Diagnostic limit = Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, next.span(), message);
    return limit.withSeverity(next.severity());
  }

  public static List<Diagnostic> inSourceOrder(List<Diagnostic> diagnostics) {
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    if (sorted.size() > 1) { // Java takes milliseconds to make its first lambda.
      sorted.sort((one, other) -> one.span().start() - other.span().start());
    }
    return List.copyOf(sorted);
  }
}
