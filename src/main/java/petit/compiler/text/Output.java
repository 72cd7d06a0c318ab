package petit.compiler.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Buffered UTF-8 text on its way to a stream. Lines end in LF on every platform.
 *
 * <p>A failed write throws {@link UncheckedIOException}, so that visitors can print.
 */
public final class Output {
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private byte[] buffer = new byte[1024];
  private int size;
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
    int length = text.length();
    byte[] bytes = makeRoom(length);
    int at = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return add(text.getBytes(UTF_8));
      }
      bytes[at + i] = (byte) c;
    }
    size = at + length;
    return this;
  }

  private Output add(byte[] bytes) {
    System.arraycopy(bytes, 0, makeRoom(bytes.length), size, bytes.length);
    size += bytes.length;
    return this;
  }

  public Output add(char ascii) {
    makeRoom(1)[size++] = (byte) ascii;
    return this;
  }

  public Output add(int number) {
    return number >= 0 && number < 10 ? add((char) ('0' + number)) : add(Integer.toString(number));
  }

  private byte[] makeRoom(int length) {
    return buffer.length - size >= length ? buffer : grow(length);
  }

  private byte[] grow(int length) {
    buffer = Arrays.copyOf(buffer, 2 * size + length);
    return buffer;
  }

  /** Adds what another output has written. Its lines are not counted. */
  public void addAll(byte[] written) {
    flush();
    try {
      stream.write(written);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the text and ends the line. */
  public void line(String text) {
    add(text).endLine();
  }

  public void endLine() {
    add('\n');
    lines++;
    if (size >= CHUNK) {
      flush();
    }
  }

  /** How many times a line has been ended, which is the index of the line being written. */
  public int lineCount() {
    return lines;
  }

  public void flush() {
    try {
      stream.write(buffer, 0, size);
      stream.flush();
      size = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
