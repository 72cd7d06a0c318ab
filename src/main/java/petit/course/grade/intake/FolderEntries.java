package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.course.grade.intake.FileEntry.EntryType;
import petit.course.work.SourceFolder;
import petit.files.Folders;

/** Lists the entries of folders. */
final class FolderEntries {
  private FolderEntries() {}

  /** The folder's direct children, sorted, without system files such as {@code .DS_Store}. */
  static List<Path> children(Path folder) throws IOException {
    return Folders.children(folder).stream()
        .filter(it -> !FileEntry.isSystemFile(name(it)))
        .toList();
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

  /** Reads all that is in and below the folder. It follows no link. */
  static void read(Path folder, FileEntry.Sink sink) throws IOException {
    Path top = folder.toRealPath();
    Map<Path, String> prefixes = new HashMap<>(Map.of(top, ""));
    Folders.walk(
        top,
        (path, attributes) -> {
          String name = prefixes.get(path.getParent()) + name(path);
          if (FileEntry.isSystemFile(name(path))) {
            return false;
          } else if (attributes.isSymbolicLink()) {
            sink.accept(link(top, path, name));
          } else if (attributes.isRegularFile()) {
            sink.accept(file(path, name));
          } else if (attributes.isDirectory() && !SourceFolder.isToolFolder(name(path))) {
            sink.accept(new FileEntry(name, EntryType.FOLDER, InputStream::nullInputStream));
            prefixes.put(path, name + "/");
            return true;
          }
          return false;
        });
  }

  private static FileEntry link(Path top, Path link, String name) throws IOException {
    Path target = Files.readSymbolicLink(link);
    Path relative =
        target.startsWith(top) ? requireNonNull(link.getParent()).relativize(target) : target;
    byte[] text = relative.toString().getBytes(UTF_8);
    return new FileEntry(name, EntryType.LINK, () -> new ByteArrayInputStream(text));
  }

  static FileEntry file(Path file, String name) {
    return new FileEntry(name, EntryType.FILE, () -> Files.newInputStream(file));
  }
}
