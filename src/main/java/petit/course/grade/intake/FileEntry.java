package petit.course.grade.intake;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/**
 * A file or link in a folder or archive.
 *
 * @param name as written in the folder or archive, so it must not be trusted
 * @param content for a link, its target, relative to the link's folder
 */
record FileEntry(String name, EntryType kind, IOSupplier<InputStream> content) {
  enum EntryType {
    FOLDER,
    FILE,
    LINK
  }

  /** Receives entries one at a time. A tar file's content can be read only during the call. */
  interface Sink {
    void accept(FileEntry entry) throws IOException;
  }

  FileEntry named(String other) {
    return new FileEntry(other, kind, content);
  }

  /** The parts of a path. Zip files from Windows may have backslashes. */
  static List<String> segments(String path) {
    return Stream.of(path.split("[/\\\\]")).filter(it -> !it.isEmpty() && !it.equals(".")).toList();
  }

  static boolean isAbsolute(String path) {
    return path.matches("(?s)(?:[/\\\\]|[A-Za-z]:[/\\\\]).*");
  }

  /** Whether it is one of the files that macOS and Windows add to folders and archives. */
  static boolean isSystemFile(String segment) {
    return segment.matches("(?is)__MACOSX|\\.DS_Store|\\._.*|Thumbs\\.db|desktop\\.ini");
  }
}
