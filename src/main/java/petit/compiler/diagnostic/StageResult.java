package petit.compiler.diagnostic;

import java.util.List;

/**
 * What a stage of the front end returns: its value, as far as the text allows one.
 *
 * @param diagnostics in source order
 */
public record StageResult<T>(T value, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return true;
      }
    }
    return false;
  }

  /** The next stage's value, with the diagnostics of both. */
  public <U> StageResult<U> then(StageResult<U> next) {
    return new StageResult<>(next.value, Log.merge(diagnostics, next.diagnostics));
  }
}
