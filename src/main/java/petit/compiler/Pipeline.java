package petit.compiler;

import java.util.List;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Lowering;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.parser.Parser;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.semantic.Checker;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.symbols.FunctionTable;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.text.Output;

/**
 * The whole compiler. Data moves one way: text, tree, checked tree, lowered tree, LLVM IR.
 *
 * <p>The front end always returns a value, with the errors beside it. The back end takes only a
 * program without errors. Every stage recurses over the tree, so a very deep tree needs a large
 * stack.
 */
public final class Pipeline {
  private Pipeline() {}

  /** The front end: finds every error in a text. */
  public static StageResult<CheckedProgram> analyze(Source source) {
    return check(parse(source));
  }

  /** The back end: writes LLVM IR. At {@code -O0} the list of passes is empty. */
  public static void generate(
      CheckedProgram program, List<Pass> passes, EmitOptions options, Output out) {
    emitter(lower(program), passes, options, out).emit();
  }

  public static StageResult<Program> parse(Source source) {
    return parse(source, source.whole());
  }

  /** Parses the functions in a part of the text. */
  public static StageResult<Program> parse(Source source, Span part) {
    return Parser.parse(source, part, ParseGoal.PROGRAM);
  }

  /** Parses the text of {@code petitc eval}. Each expression becomes a function with no name. */
  public static StageResult<Program> parseExpressions(Source source) {
    return Parser.parse(source, source.whole(), ParseGoal.EXPRESSIONS);
  }

  public static StageResult<CheckedProgram> check(StageResult<Program> parsed) {
    return check(parsed, new FunctionTable());
  }

  /** Checks a program that may call the functions in the table, and adds its own to them. */
  public static StageResult<CheckedProgram> check(
      StageResult<Program> parsed, FunctionTable table) {
    return parsed.then(Checker.check(parsed.value(), table));
  }

  public static IrModule lower(CheckedProgram program) {
    return Lowering.lower(program);
  }

  public static IrFunction lower(CheckedFunction function) {
    return Lowering.lower(function);
  }

  /** Runs the passes, and returns the emitter that will write their result. */
  public static ModuleEmitter emitter(
      IrModule module, List<Pass> passes, EmitOptions options, Output out) {
    for (Pass pass : passes) {
      module = pass.apply(module);
    }
    return new ModuleEmitter(module, options, out);
  }
}
