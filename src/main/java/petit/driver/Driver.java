package petit.driver;

import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.TutorialEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.TooDeep;
import petit.compiler.syntax.errors.LexicalErrors;
import petit.compiler.text.Output;
import petit.host.DeepStack;
import petit.view.DotView;
import petit.view.HtmlView;
import petit.view.PassView;
import petit.view.TokenView;
import petit.view.TreeView;
import petit.view.trace.ParseView;

/**
 * The way into the compiler, for the command line, the native front and {@code petit.Petit}. It
 * runs the stages of the {@link Pipeline} that the options ask for, and reports a full heap as an
 * error of the program. On the JVM, call it on a {@link DeepStack}.
 */
public final class Driver {
  private Driver() {}

  /** Compiles a source. A large one is compiled on all cores, with the same result. */
  public static CompileResult compile(Source source, CompileOptions options) {
    try {
      StageResult<Consumer<OutputStream>> large =
          options.kind() == OutputKind.LLVM
              ? LargeFileCompiler.compile(source, options.passes(), options.emit())
              : null;
      return large != null
          ? CompileResult.unlessFailed(options.warnings().applyTo(large), large.value())
          : compileOnOneThread(source, options);
    } catch (OutOfMemoryError e) {
      return CompileResult.withoutOutput(outOfMemory(source));
    }
  }

  /** Compiles a source of any size in the plain way. TeaVM's builds have no other thread. */
  public static CompileResult compileOnOneThread(Source source, CompileOptions options) {
    WarningMode mode = options.warnings();
    List<Pass> passes = options.passes();
    return switch (source.tooLarge() ? OutputKind.AST : options.kind()) {
      case LLVM ->
          checked(source, mode, (it, out) -> Pipeline.generate(it, passes, options.emit(), out));
      case TUTORIAL ->
          checked(source, mode, (it, out) -> TutorialEmitter.emit(it, out, (line, origin) -> {}));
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
          CompileResult.unlessFailed(
              mode.applyTo(LexicalErrors.all(source)),
              printing(out -> TokenView.printComments(source, out)));
      case AST -> {
        StageResult<Program> parsed = mode.applyTo(Pipeline.parse(source));
        yield CompileResult.unlessFailed(
            parsed, printing(out -> TreeView.printTree(parsed.value(), null, out)));
      }
      case PARSE ->
          unlessTooDeep(
              mode.applyTo(
                  ParseView.goalOf(source) == ParseGoal.PROGRAM
                      ? Pipeline.parse(source)
                      : Pipeline.parseExpressions(source)),
              printing(out -> ParseView.print(source, out)));
      case HTML -> {
        StageResult<Program> parsed = Pipeline.parse(source);
        StageResult<CheckedProgram> checked = Pipeline.check(parsed);
        StageResult<CheckedProgram> reported = mode.applyTo(checked);
        HtmlView page = new HtmlView(parsed, checked, reported.diagnostics());
        yield unlessTooDeep(reported, printing(out -> page.print(passes, options.emit(), out)));
      }
    };
  }

  /** For a view that shows a program's errors too. */
  private static CompileResult unlessTooDeep(StageResult<?> result, Consumer<OutputStream> view) {
    for (Diagnostic diagnostic : result.diagnostics()) {
      if (TooDeep.isReportedBy(diagnostic)) {
        return CompileResult.withoutOutput(result);
      }
    }
    return CompileResult.evenIfFailed(result, view);
  }

  private static CompileResult checked(
      Source source, WarningMode mode, BiConsumer<CheckedProgram, Output> view) {
    StageResult<CheckedProgram> checked = mode.applyTo(Pipeline.analyze(source));
    return CompileResult.unlessFailed(checked, printing(out -> view.accept(checked.value(), out)));
  }

  private static Consumer<OutputStream> printing(Consumer<Output> view) {
    return stream -> {
      Output out = new Output(stream);
      view.accept(out);
      out.flush();
    };
  }

  /** Finds the errors and warnings, and makes no IR. */
  public static CompileResult check(Source source, WarningMode mode) {
    StageResult<?> large = LargeFileCompiler.check(source);
    StageResult<?> checked = large != null ? large : analyze(source);
    return CompileResult.withoutOutput(mode.applyTo(checked));
  }

  public static StageResult<Program> parse(Source source) {
    try {
      return Pipeline.parse(source);
    } catch (OutOfMemoryError e) {
      return outOfMemory(source);
    }
  }

  public static StageResult<CheckedProgram> analyze(Source source) {
    try {
      return Pipeline.analyze(source);
    } catch (OutOfMemoryError e) {
      return Pipeline.check(outOfMemory(source));
    }
  }

  /** Checks the text of {@code petitc eval}, which may call the functions of a program. */
  public static StageResult<CheckedProgram> analyzeExpressions(
      Source text, CheckedProgram library) {
    return Pipeline.check(Pipeline.parseExpressions(text), library.table());
  }

  private static StageResult<Program> outOfMemory(Source source) {
    String message = "the program needs more memory than Java's heap limit allows";
    Diagnostic error =
        Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, Span.at(0), message)
            .withHelp("raise the limit, as in PETITC_JAVA_OPTIONS=-Xmx8g");
    return new StageResult<>(Program.empty(source), List.of(error));
  }
}
