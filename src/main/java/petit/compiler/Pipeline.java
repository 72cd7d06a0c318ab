package petit.compiler;

import java.util.List;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Lowering;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.semantic.Checker;
import petit.compiler.source.Source;
import petit.compiler.syntax.Parser;
import petit.compiler.text.Output;

/**
 * The whole compiler: text, tree, checked tree, optimised tree, LLVM IR.
 *
 * <p>The front end always returns a value, with the errors beside it. The back end takes only a
 * program without errors. Every stage recurses over the tree, so a very deep one needs a large
 * stack.
 */
public final class Pipeline {
  private Pipeline() {}

  /** The front end. */
  public static StageResult<CheckedProgram> analyze(Source source) {
    return check(parse(source));
  }

  /** The back end. */
  public static void generate(
      CheckedProgram program, List<Pass> passes, EmitOptions options, Output out) {
    ModuleEmitter.emit(optimize(Lowering.lower(program), passes), options, out);
  }

  public static StageResult<Program> parse(Source source) {
    return Parser.parseProgram(source, source.whole());
  }

  public static StageResult<CheckedProgram> check(StageResult<Program> parsed) {
    return parsed.then(Checker.check(parsed.value()));
  }

  public static IrModule optimize(IrModule unit, List<Pass> passes) {
    for (Pass pass : passes) {
      unit = pass.apply(unit);
    }
    return unit;
  }

  /** The front end for a calculator: a list of expressions, which may call the library. */
  public static StageResult<CheckedProgram> analyzeExpressions(
      Source text, CheckedProgram library) {
    StageResult<Program> parsed = Parser.parseExpressions(text);
    return parsed.then(Checker.check(parsed.value(), library));
  }
}
