package petit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Position;
import petit.compiler.source.Source;
import petit.driver.CompileOptions;
import petit.driver.CompileResult;
import petit.driver.Driver;
import petit.host.DeepStack;

/** Compiles Petit from Java. It may be called from any number of threads at once. */
public final class Petit {
  private Petit() {}

  /**
   * An error or a warning, with the fields of {@code --error-format=json}.
   *
   * @param severity {@code "error"} or {@code "warning"}
   * @param code such as {@code "undeclared-variable"}
   * @param endColumn the column just after the text that it points at
   * @param help advice, or the empty string
   */
  public record Message(
      String severity,
      String code,
      String message,
      int line,
      int column,
      int endLine,
      int endColumn,
      String help) {}

  /**
   * The result of a compilation.
   *
   * @param output the LLVM IR, or the empty string if there were errors
   * @param diagnostics the errors and warnings, in source order
   */
  public record Result(boolean succeeded, String output, List<Message> diagnostics) {}

  /**
   * Compiles a program to LLVM IR, as {@code petitc} does without options.
   *
   * @param fileName the name that run-time errors show for the program
   * @param text the program
   */
  public static Result compile(String fileName, String text) {
    return DeepStack.call(() -> compile(Source.of(fileName, text)));
  }

  private static Result compile(Source source) {
    CompileResult result = Driver.compile(source, CompileOptions.DEFAULT);
    String output = result.exists() ? new String(result.bytes(), UTF_8) : "";
    List<Message> messages =
        result.diagnostics().stream().map(found -> message(found, source)).toList();
    return new Result(!result.failed(), output, messages);
  }

  private static Message message(Diagnostic diagnostic, Source source) {
    Position start = source.position(diagnostic.span().start());
    Position end = source.position(diagnostic.span().end());
    return new Message(
        diagnostic.severity().toString(),
        diagnostic.code().toString(),
        diagnostic.message(),
        start.line(),
        start.column(),
        end.line(),
        end.column(),
        Objects.requireNonNullElse(diagnostic.help(), ""));
  }
}
