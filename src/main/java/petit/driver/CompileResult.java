package petit.driver;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;

/**
 * The output that {@code --emit} asks for. The front end has already run, so all errors are known
 * and the text can be streamed.
 *
 * @param exists whether there is output to write; some kinds have output even after errors
 * @param writer writes the text as UTF-8
 */
public record CompileResult(
    List<Diagnostic> diagnostics, boolean failed, boolean exists, Consumer<OutputStream> writer) {

  static CompileResult unlessFailed(StageResult<?> result, Consumer<OutputStream> writer) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), !result.hasErrors(), writer);
  }

  static CompileResult evenIfFailed(StageResult<?> result, Consumer<OutputStream> writer) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), true, writer);
  }

  static CompileResult withoutOutput(StageResult<?> result) {
    return new CompileResult(result.diagnostics(), result.hasErrors(), false, stream -> {});
  }

  public byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.accept(bytes);
    return bytes.toByteArray();
  }
}
