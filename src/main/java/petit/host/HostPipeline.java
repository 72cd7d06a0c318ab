package petit.host;

import java.util.List;
import java.util.function.Consumer;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Code;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Result;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.optimizer.Pass;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.text.Output;
import petit.job.Emit;
import petit.job.FrontEnd;
import petit.job.Product;
import petit.job.Warnings;

/**
 * The {@link Pipeline} on this machine: it shares a large file out among the cores, and takes a
 * full heap for an error of the program. Call it on a {@link DeepStack}.
 */
public final class HostPipeline {
  private static final FrontEnd FRONT_END =
      new FrontEnd() {
        @Override
        public Result<Program> parse(Source source) {
          return HostPipeline.parse(source);
        }

        @Override
        public Result<CheckedProgram> analyze(Source source) {
          return HostPipeline.analyze(source);
        }
      };

  private HostPipeline() {}

  /** As {@link Product#of}, but the IR of a large file is made on the {@link Conveyor}. */
  public static Product product(
      Source source, Emit emit, List<Pass> passes, EmitOptions options, Warnings warnings) {
    Result<Consumer<Output>> made =
        emit == Emit.LLVM ? Conveyor.compile(source, passes, options) : null;
    return made != null
        ? Product.of(warnings.applyTo(made), made.value())
        : Product.of(source, emit, passes, options, warnings, FRONT_END);
  }

  public static Result<Program> parse(Source source) {
    try {
      return Pieces.parse(source);
    } catch (OutOfMemoryError e) {
      return outOfMemory(source);
    }
  }

  public static Result<CheckedProgram> analyze(Source source) {
    try {
      return Pipeline.check(parse(source));
    } catch (OutOfMemoryError e) {
      return Pipeline.check(outOfMemory(source));
    }
  }

  private static Result<Program> outOfMemory(Source source) {
    String message = "the program needs more memory than Java's heap limit allows";
    Diagnostic error =
        Diagnostic.of(Code.LIMIT_EXCEEDED, Span.at(0), message)
            .withHelp("raise the limit, as in PETITC_JAVA_OPTIONS=-Xmx8g");
    return new Result<>(Program.empty(source), List.of(error));
  }
}
