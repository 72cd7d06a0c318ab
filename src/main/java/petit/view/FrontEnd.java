package petit.view;

import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;

/** The {@link Pipeline}'s first stages. A host may have its own way to the same results. */
public class FrontEnd {
  public StageResult<Program> parse(Source source) {
    return Pipeline.parse(source);
  }

  public StageResult<CheckedProgram> analyze(Source source) {
    return Pipeline.analyze(source);
  }
}
