package petit.editor.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.files.SourceReader.SourceFile;

/** Encodes formatted text in the same way as the original file. */
public final class Encoder {
  /** A comment that is not closed runs to the end of the text. */
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(\\*/|\\z)");

  private Encoder() {}

  public static byte[] encodeLike(SourceFile original, String formatted) throws IOException {
    byte[] encoded = encode(original, formatted);
    if (original.charset().equals(UTF_8)) {
      return withCommentsOf(original.bytes(), encoded);
    } else if (!Arrays.equals(encode(original, original.source().text()), original.bytes())) {
      throw new IOException("its encoding is damaged, and cannot be kept; save it as UTF-8");
    }
    return encoded;
  }

  /** Adds the byte-order mark and the final Ctrl-Z, if the original has them. */
  private static byte[] encode(SourceFile original, String text) {
    String old = new String(original.bytes(), original.charset());
    boolean hasMark = old.startsWith("\uFEFF") || !original.charset().equals(UTF_8);
    return ((hasMark ? "\uFEFF" : "") + text + (old.endsWith("\u001A") ? "\u001A" : ""))
        .getBytes(original.charset());
  }

  /**
   * Copies each comment from the old bytes, because a comment need not be UTF-8. ISO 8859-1 has one
   * character for each byte, so it changes none of them.
   */
  private static byte[] withCommentsOf(byte[] old, byte[] formatted) {
    Matcher oldComments = COMMENT.matcher(new String(old, ISO_8859_1));
    return COMMENT
        .matcher(new String(formatted, ISO_8859_1))
        .replaceAll(
            it -> Matcher.quoteReplacement(oldComments.find() ? oldComments.group() : it.group()))
        .getBytes(ISO_8859_1);
  }
}
