package petit.course.compare.exam;

import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;

/** What a stage reads. This decides how a failing program can be made smaller. */
public enum InputKind {
  CHARACTERS,
  EXPRESSIONS,
  PROGRAM;

  /** The syntax tree, or null if there is none. */
  public @Nullable Program parse(Source source) {
    StageResult<Program> parsed =
        this == EXPRESSIONS ? Pipeline.parseExpressions(source) : Pipeline.parse(source);
    return parsed.hasErrors() ? null : parsed.value();
  }
}
