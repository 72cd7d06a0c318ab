package petit.driver;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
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
import petit.view.DotView;
import petit.view.HtmlView;
import petit.view.PassView;
import petit.view.TokenView;
import petit.view.TreeView;
import petit.view.trace.ParseView;

/**
 * The output that {@code --emit} asks for. The front end has already run, so all errors are known
 * and the text can be streamed.
 *
 * @param exists whether there is output to write; some kinds have output even after errors
 * @param writer writes the text as UTF-8
 */
public record CompileResult(
    List<Diagnostic> diagnostics, boolean failed, boolean exists, Consumer<OutputStream> writer) {

  public static CompileResult of(
      Source source, OutputKind kind, List<Pass> passes, EmitOptions options, WarningMode mode) {
    return switch (source.tooLarge() ? OutputKind.AST : kind) {
      case LLVM -> checked(source, mode, (it, out) -> Pipeline.generate(it, passes, options, out));
      case SYMBOLS -> checked(source, mode, TreeView::printSymbolsAndTree);
      case DOT -> checked(source, mode, DotView::print);
      case PASSES -> checked(source, mode, (it, out) -> PassView.print(it, passes, out));
      case TOKENS -> {
        // The listing shows the lexical errors itself.
        StageResult<Boolean> clean = mode.applyTo(LexicalErrors.warnings(source));
        boolean failed = clean.hasErrors() || !clean.value();
        Consumer<OutputStream> writer = printing(out -> TokenView.printTokens(source, out));
        yield new CompileResult(clean.diagnostics(), failed, !clean.hasErrors(), writer);
      }
      case COMMENTS ->
          unlessFailed(
              mode.applyTo(LexicalErrors.all(source)),
              printing(out -> TokenView.printComments(source, out)));
      case AST -> {
        StageResult<Program> parsed = mode.applyTo(Pipeline.parse(source));
        yield unlessFailed(parsed, printing(out -> TreeView.printTree(parsed.value(), null, out)));
      }
      case PARSE ->
          evenIfFailed(mode.applyTo(Pipeline.parse(source)), out -> ParseView.print(source, out));
      case HTML -> {
        StageResult<Program> parsed = Pipeline.parse(source);
        StageResult<CheckedProgram> checked = Pipeline.check(parsed);
        StageResult<CheckedProgram> reported = mode.applyTo(checked);
        HtmlView page = new HtmlView(parsed, checked, reported.diagnostics());
        yield evenIfFailed(reported, out -> page.print(passes, options, out));
      }
    };
  }

  public static CompileResult unlessFailed(StageResult<?> result, Consumer<OutputStream> writer) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), !result.hasErrors(), writer);
  }

  private static CompileResult evenIfFailed(StageResult<?> result, Consumer<Output> view) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), true, printing(view));
  }

  private static CompileResult checked(
      Source source, WarningMode mode, BiConsumer<CheckedProgram, Output> view) {
    StageResult<CheckedProgram> checked = mode.applyTo(Pipeline.analyze(source));
    return unlessFailed(checked, printing(out -> view.accept(checked.value(), out)));
  }

  private static Consumer<OutputStream> printing(Consumer<Output> view) {
    return stream -> {
      Output out = new Output(stream);
      view.accept(out);
      out.flush();
    };
  }

  public void writeTo(OutputStream stream) {
    writer.accept(stream);
  }

  public byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writeTo(bytes);
    return bytes.toByteArray();
  }
}
