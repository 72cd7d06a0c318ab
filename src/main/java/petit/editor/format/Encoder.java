package petit.editor.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import petit.compiler.source.Decoder;
import petit.compiler.source.Source;

/**
 * Encodes formatted text in the encoding of the original file. Outside its comments a program is
 * ASCII, and the comments are copied from the original bytes. So this works even for a file that
 * mixes encodings.
 */
public final class Encoder {
  private Encoder() {}

  public static byte[] encodeLike(byte[] original, String formatted) throws IOException {
    Charset utf16Charset = Decoder.utf16(original);
    Charset charset = requireNonNullElse(utf16Charset, ISO_8859_1);
    int length = utf16Charset == null ? original.length : Decoder.evenLength(original);
    String old = new String(original, 0, length, charset);
    String bom = utf16Charset == null ? "\u00EF\u00BB\u00BF" : "\uFEFF";
    String end = old.endsWith("\u001A") ? "\u001A" : "";
    String text =
        (old.startsWith(bom) ? bom : "")
            + withCommentsOf(old.substring(0, old.length() - end.length()), formatted)
            + end;

    byte[] encoded = text.getBytes(charset);
    byte[] bytes = Arrays.copyOf(encoded, encoded.length + original.length - length);
    System.arraycopy(original, length, bytes, encoded.length, original.length - length);
    if (!Arrays.equals(old.getBytes(charset), Arrays.copyOf(original, length))
        || !Source.decode("", bytes, false).text().equals(formatted)) {
      throw new IOException("its encoding is damaged, and cannot be kept; save it as UTF-8");
    }
    return bytes;
  }

  private static String withCommentsOf(String old, String formatted) {
    StringBuilder text = new StringBuilder();
    int done = 0;
    int oldDone = 0;
    for (int at = formatted.indexOf("/*"); at >= 0; at = formatted.indexOf("/*", done)) {
      int oldAt = Math.max(old.indexOf("/*", oldDone), oldDone);
      oldDone = endOfComment(old, oldAt);
      text.append(formatted, done, at).append(old, oldAt, oldDone);
      done = endOfComment(formatted, at);
    }
    return text.append(formatted, done, formatted.length()).toString();
  }

  private static int endOfComment(String text, int start) {
    int close = text.indexOf("*/", start + 2);
    return close < 0 ? text.length() : close + 2;
  }
}
