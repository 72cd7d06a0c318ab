package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zip files with Java's own writer, which is independent of the library that reads them. */
final class ZipFiles {
  private ZipFiles() {}

  static byte[] zip(Map<String, ?> files) throws IOException {
    return zip(UTF_8, files);
  }

  /**
   * The contents are text or bytes. In any charset but UTF-8 the names are unmarked, as on Windows.
   */
  static byte[] zip(Charset names, Map<String, ?> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, ?> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(
            file.getValue() instanceof byte[] raw
                ? raw
                : file.getValue().toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
