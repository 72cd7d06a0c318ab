package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import petit.course.build.SourceFolder;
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

  /** Reads the folder recursively. It follows no link. */
  static void read(Path folder, FileEntry.Sink sink) throws IOException {
    Path top = folder.toRealPath();
    read(top, top, "", sink);
  }

  private static void read(Path top, Path folder, String prefix, FileEntry.Sink sink)
      throws IOException {
    for (Path child : children(folder)) {
      String name = prefix + name(child);
      if (Files.isSymbolicLink(child)) {
        Path target = Files.readSymbolicLink(child);
        byte[] text =
            (target.startsWith(top) ? folder.relativize(target) : target)
                .toString()
                .getBytes(UTF_8);
        sink.accept(new FileEntry(name, EntryType.LINK, () -> new ByteArrayInputStream(text)));
      } else if (Files.isRegularFile(child)) {
        sink.accept(file(child, name));
      } else if (Files.isDirectory(child) && !SourceFolder.isToolFolder(name(child))) {
        sink.accept(new FileEntry(name, EntryType.FOLDER, InputStream::nullInputStream));
        read(top, child, name + "/", sink);
      }
    }
  }

  static FileEntry file(Path file, String name) {
    return new FileEntry(name, EntryType.FILE, () -> Files.newInputStream(file));
  }
}
