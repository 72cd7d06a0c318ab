package petit.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import petit.compiler.source.Source;

/**
 * Reads a source from a file or a pipe. It is in UTF-8, unless a byte-order mark says otherwise. A
 * byte that is not valid becomes U+FFFD, which the lexer accepts only in a comment.
 */
public final class SourceReader {
  /** How many characters are looked at, to tell whether a file is text. */
  private static final int SAMPLE = 4096;

  /** A source, and the bytes that it was decoded from. If it is too large, both are empty. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record SourceFile(byte[] bytes, Charset charset, Source source) {}

  private SourceReader() {}

  /**
   * Reads and decodes a stream.
   *
   * @throws IOException if reading fails, or if the bytes are not text
   */
  public static SourceFile read(String name, InputStream in) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .setInclude(true)
            .get();
    Charset charset = marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : UTF_8;
    // A file that knows its size need not be read to its end. Four bytes have been read already.
    boolean isTooLarge = in.available() > Source.MAX_BYTES - 4;
    byte[] bytes = isTooLarge ? new byte[0] : marked.readNBytes(Source.MAX_BYTES + 1);
    if (isTooLarge || bytes.length > Source.MAX_BYTES) {
      return new SourceFile(new byte[0], charset, Source.pastTheLimit(name));
    }
    String text = new String(bytes, charset);
    if (looksBinary(text)) {
      throw new IOException(
          "it is a binary file, or UTF-16 with no byte-order mark; save the program as UTF-8");
    }
    return new SourceFile(bytes, charset, Source.of(name, text));
  }

  /** A few stray control characters are mistakes in a program; many mean that it is not one. */
  public static boolean looksBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    boolean hasNul = false;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < '\t' || (c > '\r' && c < ' ')) {
        controls++;
        hasNul |= c == 0;
      }
    }
    return controls >= (hasNul ? 3 : 32) && controls * 20 >= length;
  }
}
