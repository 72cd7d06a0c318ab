package petit.driver;

import java.io.OutputStream;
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
import petit.host.DeepStack;

/**
 * The {@link Pipeline} on this machine: it shares a large file out among the cores, and reports a
 * full heap as an error of the program. Call it on a {@link DeepStack}.
 */
public final class Driver {
  private Driver() {}

  /** Gives what {@link CompileResult#of} does. */
  public static CompileResult compile(
      Source source, OutputKind kind, List<Pass> passes, EmitOptions options, WarningMode mode) {
    try {
      StageResult<Consumer<OutputStream>> large =
          kind == OutputKind.LLVM ? LargeFileCompiler.compile(source, passes, options) : null;
      return large != null
          ? CompileResult.unlessFailed(mode.applyTo(large), large.value())
          : CompileResult.of(source, kind, passes, options, mode);
    } catch (OutOfMemoryError e) {
      return CompileResult.unlessFailed(outOfMemory(source), stream -> {});
    }
  }

  /** Finds the errors and warnings, and makes no IR. */
  public static CompileResult check(Source source, WarningMode mode) {
    StageResult<?> large = LargeFileCompiler.check(source);
    StageResult<?> checked = large != null ? large : analyze(source);
    return CompileResult.unlessFailed(mode.applyTo(checked), stream -> {});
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

  private static StageResult<Program> outOfMemory(Source source) {
    String message = "the program needs more memory than Java's heap limit allows";
    Diagnostic error =
        Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, Span.at(0), message)
            .withHelp("raise the limit, as in PETITC_JAVA_OPTIONS=-Xmx8g");
    return new StageResult<>(Program.empty(source), List.of(error));
  }
}
