package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import petit.course.grade.intake.FileEntry.EntryType;

/** Lists the entries of folders. */
final class Folders {
  private Folders() {}

  /** The folder's direct children, sorted, without system files such as {@code .DS_Store}. */
  static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.filter(child -> !FileEntry.isSystemFile(name(child))).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** A file's name. It recovers the accents of a name in Latin-1, which Java would lose. */
  static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.indexOf('\uFFFD') < 0) {
      return name;
    }
    List<String> segments = FileEntry.segments(file.toUri().getRawPath());
    String bytes =
        URLDecoder.decode(segments.get(segments.size() - 1).replace("+", "%2B"), ISO_8859_1);
    return Archives.decode(bytes.getBytes(ISO_8859_1), ISO_8859_1);
  }

  /**
   * Reads the folder recursively. A link to a file is read as that file; other links are skipped.
   */
  static void read(Path folder, String prefix, FileEntry.Sink sink) throws IOException {
    for (Path child : children(folder)) {
      String name = prefix + name(child);
      if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        sink.accept(entry(child, name));
        read(child, name + "/", sink);
      } else if (Files.isRegularFile(child)) {
        sink.accept(entry(child, name));
      }
    }
  }

  static FileEntry entry(Path file, String name) throws IOException {
    EntryType kind =
        Files.isDirectory(file)
            ? EntryType.FOLDER
            : Files.isExecutable(file) ? EntryType.EXECUTABLE : EntryType.FILE;
    return new FileEntry(
        name, kind, Files.getLastModifiedTime(file), () -> Files.newInputStream(file));
  }
}
