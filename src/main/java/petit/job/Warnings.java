package petit.job;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Result;
import petit.compiler.diagnostic.Severity;

/** What to do with warnings. */
public enum Warnings {
  SHOW,
  HIDE,
  AS_ERRORS;

  public <T> Result<T> applyTo(Result<T> result) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (this != HIDE || diagnostic.severity() == Severity.ERROR) {
        kept.add(this == AS_ERRORS ? diagnostic.asError() : diagnostic);
      }
    }
    return new Result<>(result.value(), kept);
  }
}
