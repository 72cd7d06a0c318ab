package petit.compiler.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Buffered text on its way to a stream, as UTF-8. Lines end in LF on every platform.
 *
 * <p>A failed write throws {@link UncheckedIOException}, so that visitors can print.
 */
public final class Output {
  private static final int BUFFER_SIZE = 1 << 16;

  private final OutputStream stream;
  private final StringBuilder buffer = new StringBuilder();
  private int lines;

  public Output(OutputStream stream) {
    this.stream = stream;
  }

  /** Returns all that {@code writer} prints. */
  public static String capture(Consumer<Output> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output out = new Output(bytes);
    writer.accept(out);
    out.flush();
    return bytes.toString(UTF_8);
  }

  public Output add(String text) {
    buffer.append(text);
    if (buffer.length() >= BUFFER_SIZE) {
      flush();
    }
    return this;
  }

  /** Adds the text and ends the line. */
  public void line(String text) {
    add(text);
    buffer.append('\n');
    lines++;
  }

  /** The index of the line being written, counted from 0. */
  public int lineCount() {
    return lines;
  }

  public void flush() {
    try {
      stream.write(buffer.toString().getBytes(UTF_8));
      stream.flush();
      buffer.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
