package petit.host;

import java.util.List;
import java.util.function.Consumer;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Output;
import petit.view.CompileResult;
import petit.view.FrontEnd;
import petit.view.OutputKind;
import petit.view.WarningMode;

/**
 * The {@link Pipeline} on this machine: it shares a large file out among the cores, and takes a
 * full heap for an error of the program. Call it on a {@link DeepStack}.
 */
public final class HostCompiler {
  private static final FrontEnd FRONT_END =
      new FrontEnd() {
        @Override
        public StageResult<Program> parse(Source source) {
          return HostCompiler.parse(source);
        }

        @Override
        public StageResult<CheckedProgram> analyze(Source source) {
          return HostCompiler.analyze(source);
        }
      };

  private HostCompiler() {}

  /**
   * As {@link CompileResult#of}, but the IR of a large file is made on the {@link
   * LargeFileCompiler}.
   */
  public static CompileResult product(
      Source source,
      OutputKind emit,
      List<Pass> passes,
      EmitOptions options,
      WarningMode warnings) {
    StageResult<Consumer<Output>> made =
        emit == OutputKind.LLVM ? LargeFileCompiler.compile(source, passes, options) : null;
    return made != null
        ? CompileResult.of(warnings.applyTo(made), made.value())
        : CompileResult.of(source, emit, passes, options, warnings, FRONT_END);
  }

  public static StageResult<Program> parse(Source source) {
    try {
      return Pieces.parse(source);
    } catch (OutOfMemoryError e) {
      return outOfMemory(source);
    }
  }

  public static StageResult<CheckedProgram> analyze(Source source) {
    try {
      return Pipeline.check(parse(source));
    } catch (OutOfMemoryError e) {
      return Pipeline.check(outOfMemory(source));
    }
  }

  private static StageResult<Program> outOfMemory(Source source) {
    String message = "the program needs more memory than Java's heap limit allows";
    Diagnostic error =
        Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, Span.at(0), message)
            .withHelp("raise the limit, as in PETITC_JAVA_OPTIONS=-Xmx8g");
    return new StageResult<>(Program.empty(source), List.of(error));
  }
}
