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
import petit.course.grade.intake.FileEntry.EntryType;

/**
 * A working copy of one submission, with its archives unpacked.
 *
 * <p>It never contains a link, so no later entry and no build can use one to write outside. A link
 * to a file in the submission becomes a copy of that file.
 */
final class WorkingCopy {
  /** The limit for a whole submission, including every archive in it. */
  static final long MAX_BYTES = 256L << 20;

  private static final int MAX_ENTRIES = 10_000;
  private static final int MAX_ARCHIVES = 4;
  private static final int LONGEST_LINK = 4096;

  /** Files that may be next to an archive or a folder, and that are not source code. */
  private static final String DOCUMENTS =
      "(?is)\\..*|readme.*|(?!CMakeLists).*\\.(?:pdf|txt|md|docx?|odt|html?)";

  /** Gives its entries to a sink. */
  interface EntrySource {
    void read(FileEntry.Sink sink) throws IOException;
  }

  private final Path scratch;
  private long bytes;
  private int entries;

  private WorkingCopy(Path scratch) {
    this.scratch = scratch;
  }

  /** Copies into an empty folder, and returns the submission's own top folder there. */
  static Path of(List<EntrySource> parts, Path scratch) throws IOException {
    WorkingCopy copy = new WorkingCopy(scratch);
    Path top = copy.unpack(parts, 0);
    for (int opened = 1; ; opened++) {
      List<Path> work = sourceEntries(top);
      List<String> names = work.stream().map(Folders::name).toList();
      if (work.isEmpty() || !work.stream().allMatch(WorkingCopy::isArchive)) {
        return top;
      } else if (work.size() > 1) {
        throw new IOException(
            "it holds several archives, and no source: " + String.join(", ", names));
      }
      try {
        if (opened > MAX_ARCHIVES) {
          throw new IOException("it lies inside " + MAX_ARCHIVES + " other archives");
        }
        top = copy.unpack(List.of(sink -> Archives.read(work.get(0), sink)), opened);
      } catch (IOException e) {
        throw new IOException(names.get(0) + ": " + reason(e), e);
      }
    }
  }

  private static List<Path> sourceEntries(Path folder) throws IOException {
    return Folders.children(folder).stream()
        .filter(it -> !Folders.name(it).matches(DOCUMENTS))
        .toList();
  }

  private static boolean isArchive(Path file) {
    return Files.isRegularFile(file) && Archives.isArchive(Folders.name(file));
  }

  private static String reason(IOException e) {
    return e instanceof FileSystemException || e.getMessage() == null
        ? "it is damaged"
        : e.getMessage();
  }

  private Path unpack(List<EntrySource> parts, int layer) throws IOException {
    Path root = Files.createDirectory(scratch.resolve("layer" + layer));
    Map<Path, Path> links = new LinkedHashMap<>();
    for (EntrySource part : parts) {
      part.read(entry -> add(entry, root, links));
    }
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      if (Files.isRegularFile(link.getValue()) && !Files.exists(link.getKey())) {
        write(Folders.entry(link.getValue(), "" + root.relativize(link.getKey())), link.getKey());
      }
    }
    Path top = root;
    for (List<Path> inside = sourceEntries(top);
        inside.size() == 1 && Files.isDirectory(inside.get(0));
        inside = sourceEntries(top)) {
      top = inside.get(0);
    }
    return top;
  }

  private void add(FileEntry entry, Path root, Map<Path, Path> links) throws IOException {
    if (++entries > MAX_ENTRIES) {
      throw new IOException("it has more than " + MAX_ENTRIES + " files");
    }
    Path file = inside(root, root, entry.name(), entry);
    if (FileEntry.segments(entry.name()).stream().anyMatch(FileEntry::isSystemFile)
        || file.equals(root)) {
      return;
    } else if (entry.kind() == EntryType.FOLDER) {
      Files.createDirectories(file);
    } else if (entry.kind() == EntryType.LINK) {
      try (InputStream in = entry.content().open()) {
        String target = new String(in.readNBytes(LONGEST_LINK), UTF_8);
        links.put(file, inside(root, file.resolve("..").normalize(), target, entry));
      }
    } else {
      write(entry, file);
    }
  }

  /** Resolves a path from {@code start}. Throws if any step of it leaves {@code root}. */
  private static Path inside(Path root, Path start, String path, FileEntry entry)
      throws IOException {
    Path place = start;
    boolean escapes = FileEntry.isAbsolute(path);
    try {
      for (String segment : FileEntry.segments(path)) {
        place = place.resolve(segment).normalize();
        escapes |= !place.startsWith(root);
      }
    } catch (InvalidPathException e) {
      throw new IOException("the entry " + entry.name() + " has a name that no file can have", e);
    }
    if (escapes) {
      throw new IOException("the entry " + entry.name() + " points outside its folder");
    }
    return place;
  }

  /** Writes a file and counts its bytes, because the sizes stored in an archive may be false. */
  private void write(FileEntry entry, Path file) throws IOException {
    Files.createDirectories(file.resolve("..").normalize());
    try (InputStream in = entry.content().open();
        OutputStream out = Files.newOutputStream(file)) {
      bytes += Archives.limit(in, MAX_BYTES - bytes + 1).transferTo(out);
    }
    if (bytes > MAX_BYTES) {
      throw new IOException(
          "it unpacks to more than " + (MAX_BYTES >> 20) + " MiB, at " + entry.name());
    }
    file.toFile().setExecutable(entry.kind() == EntryType.EXECUTABLE);
    Files.setLastModifiedTime(file, entry.modified()); // make needs it to find outdated files.
  }
}
