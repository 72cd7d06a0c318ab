package petit.driver;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.options.Arguments;
import petit.options.Option;

/** What to do with warnings. */
public enum WarningMode {
  SHOW,
  HIDE,
  AS_ERRORS;

  public static WarningMode read(Arguments arguments) {
    if (arguments.has(Option.NO_WARNINGS)) {
      return HIDE;
    }
    return arguments.has(Option.WARNINGS_AS_ERRORS) ? AS_ERRORS : SHOW;
  }

  public <T> StageResult<T> applyTo(StageResult<T> result) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (this != HIDE || diagnostic.severity() == Severity.ERROR) {
        kept.add(this == AS_ERRORS ? diagnostic.withSeverity(Severity.ERROR) : diagnostic);
      }
    }
    return new StageResult<>(result.value(), kept);
  }
}
