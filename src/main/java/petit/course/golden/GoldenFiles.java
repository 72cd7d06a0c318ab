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
  static byte[] read(Path file, boolean endsWithNewline) throws IOException {
    byte[] bytes;
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setPath(file)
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
   * Whether the file has exactly these bytes, with both kinds of line end. Then no editor has
   * converted it, and its CRs are meant: a compiler may copy them from its input.
   */
  static boolean hasMixedEndsLike(Path file, byte[] output) throws IOException {
    String text = new String(output, ISO_8859_1);
    return text.contains("\r\n")
        && text.replace("\r\n", "").contains("\n")
        && Arrays.equals(Files.readAllBytes(file), output);
  }
}
