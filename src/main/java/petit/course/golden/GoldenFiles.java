package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import petit.course.work.BuildProducts;

/** Reads golden files, without what an editor or Git may have added to them. */
final class GoldenFiles {
  private GoldenFiles() {}

  /**
   * A compiled program is often called {@code a.out} or {@code main.out}, but is no golden file.
   */
  static boolean exists(Path file) {
    try {
      return Files.isRegularFile(file)
          && !((file.endsWith("a.out") || Files.isExecutable(file))
              && BuildProducts.isExecutable(file));
    } catch (IOException e) {
      return true; // Reading it will show the error.
    }
  }

  /**
   * The bytes without a byte-order mark, and with LF for CR LF. UTF-16 becomes UTF-8.
   *
   * @param endsWithNewline whether a last line without its newline gets one
   */
  static byte[] clean(byte[] saved, boolean endsWithNewline) throws IOException {
    byte[] bytes;
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(saved)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get()) {
      boolean isUtf16 = in.hasBOM() && !in.hasBOM(ByteOrderMark.UTF_8);
      bytes =
          isUtf16
              ? new String(in.readAllBytes(), in.getBOMCharsetName()).getBytes(UTF_8)
              : in.readAllBytes();
    }
    // ISO 8859-1 has one character for each byte, so it changes none of them.
    String text = new String(bytes, ISO_8859_1).replace("\r\n", "\n");
    boolean needsNewline = endsWithNewline && !text.isEmpty() && !text.endsWith("\n");
    return (needsNewline ? text + "\n" : text).getBytes(ISO_8859_1);
  }

  /**
   * True if a golden file with the bytes {@code saved} expects this output. If it has both kinds of
   * line end, no editor has converted it, so its CRs may be meant: a compiler may copy them from
   * its input.
   */
  static boolean expects(byte[] saved, byte[] output, boolean endsWithNewline) throws IOException {
    String text = new String(saved, ISO_8859_1);
    boolean hasMixedEnds = text.contains("\r\n") && text.replace("\r\n", "").contains("\n");
    return Arrays.equals(clean(saved, endsWithNewline), output)
        || (hasMixedEnds && Arrays.equals(saved, output));
  }
}
