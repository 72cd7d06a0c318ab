package petit.editor.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.compiler.source.Decoder;
import petit.compiler.source.Source;

/**
 * Encodes formatted text in the encoding of the original file. Outside its comments a program is
 * ASCII, and the comments are copied from the original bytes. So this works even for a file that
 * mixes encodings.
 */
public final class Encoder {
  /** A comment that is not closed runs to the end of the text. */
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");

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

  /** Replaces each comment of the formatted text with the same comment of the old text. */
  private static String withCommentsOf(String old, String formatted) {
    Matcher oldComments = COMMENT.matcher(old);
    return COMMENT
        .matcher(formatted)
        .replaceAll(it -> oldComments.find() ? Matcher.quoteReplacement(oldComments.group()) : "");
  }
}
