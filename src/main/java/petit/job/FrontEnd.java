package petit.job;

import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Result;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;

/** The {@link Pipeline}'s first stages. A host may have its own way to the same results. */
public class FrontEnd {
  public Result<Program> parse(Source source) {
    return Pipeline.parse(source);
  }

  public Result<CheckedProgram> analyze(Source source) {
    return Pipeline.analyze(source);
  }
}
