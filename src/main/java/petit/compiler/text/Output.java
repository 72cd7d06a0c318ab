package petit.compiler.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Buffered text on its way to a stream, as UTF-8. Lines end in LF on every platform.
 *
 * <p>A failed write throws {@link UncheckedIOException}, so that visitors can print.
 */
public final class Output {
  private static final int BUFFER_SIZE = 1 << 16;

  private final OutputStream stream;
  private byte[] buffer = new byte[1 << 10];
  private int length;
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
    int size = text.length();
    byte[] bytes = room(size);
    int end = length;
    for (int i = 0; i < size; i++) {
      char c = text.charAt(i);
      if (c > Byte.MAX_VALUE) { // Only ASCII has one byte for each character.
        return add(text.getBytes(UTF_8));
      }
      bytes[end++] = (byte) c;
    }
    length = end;
    return this;
  }

  /** Adds an ASCII template, with the next of the values in the place of each {@code $}. */
  public Output format(String template, String... values) {
    int size = template.length();
    byte[] bytes = room(size);
    for (int i = 0, next = 0; i < size; i++) {
      char c = template.charAt(i);
      if (c == '$') {
        bytes = add(values[next++]).room(size);
      } else {
        bytes[length++] = (byte) c;
      }
    }
    return this;
  }

  private Output add(byte[] bytes) {
    System.arraycopy(bytes, 0, room(bytes.length), length, bytes.length);
    length += bytes.length;
    return this;
  }

  /** Returns the buffer, with room for that many more bytes. */
  private byte[] room(int bytes) {
    return length + bytes <= buffer.length ? buffer : flushOrGrow(bytes);
  }

  private byte[] flushOrGrow(int bytes) {
    if (length >= BUFFER_SIZE) {
      flush();
    }
    if (length + bytes > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (length + bytes));
    }
    return buffer;
  }

  /** Adds the text and ends the line. */
  public void line(String text) {
    add(text);
    room(1)[length++] = '\n';
    lines++;
  }

  /** The index of the line being written, counted from 0. */
  public int lineCount() {
    return lines;
  }

  /** A failed write may have written a part of the text, so it is never tried again. */
  public void flush() {
    try {
      stream.write(buffer, 0, length);
      length = 0;
      stream.flush();
    } catch (IOException e) {
      length = 0;
      throw new UncheckedIOException(e);
    }
  }
}
