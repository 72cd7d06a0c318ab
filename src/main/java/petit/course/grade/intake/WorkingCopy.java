package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import petit.course.grade.intake.FileEntry.EntryType;
import petit.course.work.SourceFolder;
import petit.files.Folders;

/**
 * A working copy of one submission, with its archives unpacked.
 *
 * <p>It never contains a link, so no later entry and no build can use one to write outside. A link
 * to a file in the submission becomes a copy of that file.
 */
public final class WorkingCopy {
  /** The limit for a whole submission, including every archive in it. */
  static final long MAX_BYTES = 256L << 20;

  private static final int MAX_ENTRIES = 10_000;
  private static final int MAX_ARCHIVES = 4;
  private static final int ARCHIVE_DEPTH = 3;
  private static final int MAX_LINKS = 8;
  private static final int LONGEST_LINK = 4096;

  /** Files that may be next to an archive or a folder, and that are not source code. */
  private static final String DOCUMENTS =
      "(?is)\\..*|readme.*|(?!CMakeLists).*\\.(?:pdf|txt|md|docx?|odt|html?)";

  /** Gives its entries to a sink. */
  interface EntrySource {
    void read(FileEntry.Sink sink) throws IOException;
  }

  private final Path scratch;
  private final Consumer<String> notes;
  private final Path top;
  private long bytes;
  private int entries;
  private int layers;

  WorkingCopy(List<EntrySource> parts, Path scratch, Consumer<String> notes) throws IOException {
    this.scratch = scratch;
    this.notes = notes;
    this.top = enter(unpack(parts), 0);
  }

  /** The first folder that holds more than one other folder or archive, apart from documents. */
  public Path top() {
    return top;
  }

  /**
   * Unpacks some of the archives in and below the top folder. Returns their top folders, by the
   * archives' names.
   */
  public Map<String, Path> openArchives(Predicate<Path> isWanted) throws IOException {
    Map<String, Path> opened = new LinkedHashMap<>();
    IOException failure = null;
    List<Path> files = Folders.files(top, it -> top.relativize(it).getNameCount() < ARCHIVE_DEPTH);
    for (Path file : files.stream().sorted().toList()) {
      try {
        if (isWanted.test(file) && Archives.isArchiveFile(file)) {
          opened.put(top.relativize(file).toString(), open(file, 0));
        }
      } catch (IOException e) {
        failure = e;
        notes.accept("left out " + e.getMessage());
      }
    }
    if (failure != null && opened.isEmpty()) {
      throw failure;
    }
    return opened;
  }

  private Path enter(Path folder, int depth) throws IOException {
    List<Path> work =
        FolderEntries.children(folder).stream()
            .filter(it -> !FolderEntries.name(it).matches(DOCUMENTS))
            .toList();
    if (work.size() == 1 && Files.isDirectory(work.get(0))) {
      return enter(work.get(0), depth);
    }
    return work.size() == 1 && Archives.isArchiveFile(work.get(0))
        ? open(work.get(0), depth)
        : folder;
  }

  private Path open(Path archive, int depth) throws IOException {
    Path root;
    try {
      if (depth >= MAX_ARCHIVES) {
        throw new IOException("it lies inside " + MAX_ARCHIVES + " other archives");
      }
      root = unpack(List.of(sink -> Archives.read(archive, sink)));
    } catch (IOException e) {
      throw new IOException(FolderEntries.name(archive) + ": " + reason(e), e);
    }
    return enter(root, depth + 1);
  }

  private static String reason(IOException e) {
    return e instanceof FileSystemException || e.getMessage() == null
        ? "it is damaged"
        : e.getMessage();
  }

  private Path unpack(List<EntrySource> parts) throws IOException {
    Path root = Files.createDirectory(scratch.resolve("layer" + layers++));
    Map<Path, Path> links = new LinkedHashMap<>();
    for (EntrySource part : parts) {
      part.read(entry -> add(entry, root, links));
    }
    for (Path link : links.keySet()) {
      Path target = link;
      for (int steps = 0; steps < MAX_LINKS; steps++) {
        target = links.getOrDefault(target, target);
      }
      String name = root.relativize(link).toString();
      if (!Files.isRegularFile(target)) {
        notes.accept("left out " + name + ", a link that does not lead to a file");
      } else if (!Files.exists(link)) {
        write(FolderEntries.file(target, name), link);
      }
    }
    return root;
  }

  private void add(FileEntry entry, Path root, Map<Path, Path> links) throws IOException {
    List<String> segments = FileEntry.segments(entry.name());
    if (segments.stream().anyMatch(SourceFolder::isToolFolder)) {
      return;
    } else if (++entries > MAX_ENTRIES) {
      throw new IOException("it has more than " + MAX_ENTRIES + " files");
    }
    Path file = inside(root, root, entry.name());
    if (file == null) {
      throw new IOException("the entry " + entry.name() + " points outside its folder");
    } else if (segments.stream().anyMatch(FileEntry::isSystemFile) || file.equals(root)) {
      return;
    } else if (entry.kind() == EntryType.FOLDER) {
      Files.createDirectories(file);
    } else if (entry.kind() == EntryType.LINK) {
      try (InputStream in = entry.content().get()) {
        String text = new String(in.readNBytes(LONGEST_LINK), UTF_8);
        Path target = inside(root, file.resolve("..").normalize(), text);
        if (target == null) {
          notes.accept("left out " + entry.name() + ", a link that points outside the submission");
        } else {
          links.put(file, target);
        }
      }
    } else {
      write(entry, file);
    }
  }

  /** Resolves a path from {@code start}. Returns null if any step of it leaves {@code root}. */
  private static @Nullable Path inside(Path root, Path start, String path) throws IOException {
    Path place = start;
    boolean escapes = FileEntry.isAbsolute(path);
    try {
      for (String segment : FileEntry.segments(path)) {
        place = place.resolve(segment).normalize();
        escapes |= !place.startsWith(root);
      }
    } catch (InvalidPathException e) {
      throw new IOException("no file can have the name " + path, e);
    }
    return escapes ? null : place;
  }

  /** Writes a file and counts its bytes, because the sizes stored in an archive may be false. */
  private void write(FileEntry entry, Path file) throws IOException {
    Files.createDirectories(file.resolve("..").normalize());
    try (InputStream in = entry.content().get();
        OutputStream out = Files.newOutputStream(file)) {
      bytes += Archives.limit(in, MAX_BYTES - bytes + 1).transferTo(out);
    }
    if (bytes > MAX_BYTES) {
      throw new IOException(
          "it unpacks to more than " + (MAX_BYTES >> 20) + " MiB, at " + entry.name());
    }
    file.toFile().setExecutable(true); // Uploads and some archives lose the run bit.
  }
}
