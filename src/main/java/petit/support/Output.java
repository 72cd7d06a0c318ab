package petit.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Buffered UTF-8 text on its way to a stream. Lines end in LF on every platform.
 *
 * <p>A failed write throws {@link UncheckedIOException}, so that visitors can print.
 */
public final class Output {
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private final StringBuilder buffer = new StringBuilder(1024);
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
    return this;
  }

  public Output add(char character) {
    buffer.append(character);
    return this;
  }

  public Output add(int number) {
    buffer.append(number);
    return this;
  }

  /** Adds the text and ends the line. */
  public void line(String text) {
    add(text).endLine();
  }

  public void endLine() {
    buffer.append('\n');
    lines++;
    if (buffer.length() >= CHUNK) {
      flush();
    }
  }

  /** How many times a line has been ended, which is the index of the line being written. */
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
