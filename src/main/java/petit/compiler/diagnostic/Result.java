package petit.compiler.diagnostic;

import java.util.List;

/**
 * What a stage of the front end returns: its value, as far as the text allows one.
 *
 * @param diagnostics in source order
 */
public record Result<T>(T value, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return true;
      }
    }
    return false;
  }

  /** The next stage's value, with the diagnostics of both. */
  public <U> Result<U> then(Result<U> next) {
    return new Result<>(next.value, Log.merge(diagnostics, next.diagnostics));
  }
}
