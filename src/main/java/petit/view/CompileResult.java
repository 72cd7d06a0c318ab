package petit.view;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.syntax.errors.LexicalErrors;
import petit.compiler.text.Output;

/**
 * What {@code --emit} asks for: the stages that it needs have run, so every error is known, and the
 * text can be streamed.
 *
 * @param exists whether there is anything to write, as there is for some even after errors
 */
public record CompileResult(
    List<Diagnostic> diagnostics, boolean failed, boolean exists, Consumer<Output> writer) {

  public static CompileResult of(
      Source source,
      OutputKind emit,
      List<Pass> passes,
      EmitOptions options,
      WarningMode warnings,
      FrontEnd front) {
    return switch (source.tooLarge() ? OutputKind.AST : emit) {
      case TOKENS -> tokens(source, warnings);
      case COMMENTS ->
          of(
              warnings.applyTo(LexicalErrors.all(source)),
              out -> TokenView.printComments(source, out));
      case AST -> {
        StageResult<Program> parsed = warnings.applyTo(front.parse(source));
        yield of(parsed, out -> TreeView.printTree(parsed.value(), null, out));
      }
      case PARSE -> {
        StageResult<Program> parsed = warnings.applyTo(front.parse(source));
        yield new CompileResult(
            parsed.diagnostics(), parsed.hasErrors(), true, out -> ParseView.print(source, out));
      }
      case HTML -> page(front.parse(source), passes, options, warnings);
      case LLVM, SYMBOLS, DOT, PASSES -> {
        StageResult<CheckedProgram> checked = warnings.applyTo(front.analyze(source));
        yield of(checked, out -> write(checked.value(), emit, passes, options, out));
      }
    };
  }

  public static CompileResult of(StageResult<?> result, Consumer<Output> writer) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), !result.hasErrors(), writer);
  }

  /** The listing shows the lexical errors itself. */
  private static CompileResult tokens(Source source, WarningMode warnings) {
    StageResult<Boolean> scanned = warnings.applyTo(LexicalErrors.warnings(source));
    boolean failed = scanned.hasErrors() || !scanned.value();
    return new CompileResult(
        scanned.diagnostics(),
        failed,
        !scanned.hasErrors(),
        out -> TokenView.printTokens(source, out));
  }

  /** The page shows the stages that were reached. */
  private static CompileResult page(
      StageResult<Program> parsed, List<Pass> passes, EmitOptions options, WarningMode warnings) {
    StageResult<CheckedProgram> checked = Pipeline.check(parsed);
    StageResult<CheckedProgram> reported = warnings.applyTo(checked);
    HtmlView view = HtmlView.of(parsed, checked, reported.diagnostics());
    return new CompileResult(
        reported.diagnostics(),
        reported.hasErrors(),
        true,
        out -> view.print(passes, options, out));
  }

  private static void write(
      CheckedProgram program, OutputKind emit, List<Pass> passes, EmitOptions options, Output out) {
    switch (emit) {
      case SYMBOLS -> {
        TreeView.printSymbols(program, out);
        TreeView.printTree(program.tree(), program, out);
      }
      case DOT -> DotView.print(program.tree(), program, out);
      case PASSES -> PassView.print(program, passes, out);
      default -> Pipeline.generate(program, passes, options, out);
    }
  }

  public void writeTo(OutputStream stream) {
    Output out = new Output(stream);
    writer.accept(out);
    out.flush();
  }
}
