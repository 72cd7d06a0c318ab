package petit.course.grade.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The submissions in a class's folder, or in the zip that Moodle exports. They are never changed.
 */
public final class Roster implements Closeable {
  /**
   * How Moodle names a student's folder or, if there are no folders, each of the student's files.
   */
  private static final Pattern MOODLE =
      Pattern.compile("(?s)(.*)_(\\d+)_assignsubmission_(file|onlinetext)(?:_(.*))?");

  /** The key is a longer name, which distinguishes two students with the same name. */
  private final Map<String, Submission> students = new LinkedHashMap<>();

  private final Consumer<String> warnings;
  private final @Nullable ZipFile zip;

  private Roster(@Nullable ZipFile zip, Consumer<String> warnings) {
    this.zip = zip;
    this.warnings = warnings;
  }

  /** {@code warnings} receives a message for each file that is not a submission. */
  public static Roster open(Path path, Consumer<String> warnings) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    } else if (Files.isDirectory(path)) {
      Roster roster = new Roster(null, warnings);
      roster.readFolder(path);
      return roster;
    }
    ZipFile zip = Archives.openZip(path);
    Roster roster = new Roster(zip, warnings);
    roster.readZip(Archives.entries(zip));
    return roster;
  }

  /** Whether a file of that name, put into a class's folder, would be taken for a submission. */
  public static boolean isSubmission(String fileName) {
    return Archives.isArchive(fileName) || MOODLE.matcher(fileName).matches();
  }

  private void readFolder(Path folder) throws IOException {
    for (Path child : Folders.children(folder)) {
      String name = Folders.name(child);
      if (Files.isDirectory(child)) {
        add(name, true, sink -> Folders.read(child, "", sink));
      } else {
        add(name, false, sink -> sink.accept(Folders.entry(child, fileName(name))));
      }
    }
  }

  private void readZip(List<FileEntry> all) {
    List<FileEntry> entries = new ArrayList<>();
    for (FileEntry entry : all) {
      List<String> segments = FileEntry.segments(entry.name());
      if (FileEntry.isAbsolute(entry.name()) || segments.indexOf("..") == 0) {
        warnings.accept("refused the entry " + entry.name() + ", which points outside the class");
      } else if (!segments.isEmpty() && segments.stream().noneMatch(FileEntry::isSystemFile)) {
        entries.add(entry);
      }
    }
    int depth = isWrapped(entries) ? 1 : 0;
    for (FileEntry entry : entries) {
      List<String> segments = FileEntry.segments(entry.name());
      if (segments.size() > depth) {
        boolean inFolder =
            segments.size() > depth + 1 || entry.kind() == FileEntry.EntryType.FOLDER;
        String top = segments.get(depth);
        String rest =
            inFolder
                ? String.join("/", segments.subList(depth + 1, segments.size()))
                : fileName(top);
        FileEntry renamed = new FileEntry(rest, entry.kind(), entry.modified(), entry.content());
        add(top, inFolder, sink -> sink.accept(renamed));
      }
    }
  }

  /** Whether the zip holds one folder for the whole class, with the submissions inside it. */
  private static boolean isWrapped(List<FileEntry> entries) {
    List<String> tops =
        entries.stream().map(it -> FileEntry.segments(it.name()).get(0)).distinct().toList();
    return tops.size() == 1 && !isSubmission(tops.get(0));
  }

  /** The file's name without Moodle's prefix. */
  private static String fileName(String name) {
    Matcher moodle = MOODLE.matcher(name);
    return moodle.matches() && moodle.group(4) != null ? moodle.group(4) : name;
  }

  private void add(String written, boolean isFolder, WorkingCopy.EntrySource part) {
    String top = Normalizer.normalize(written, Normalizer.Form.NFC);
    Matcher moodle = MOODLE.matcher(isFolder ? top : Archives.withoutExtension(top));
    if (moodle.matches()) {
      Submission student = student(moodle.group(1), moodle.group(1) + " (" + moodle.group(2) + ")");
      if (moodle.group(3).equals("file")) {
        student.parts().add(part);
      }
    } else if (top.startsWith(".")) {
      return;
    } else if (isFolder || Archives.isArchive(top)) {
      student(isFolder ? top : Archives.withoutExtension(top), top).parts().add(part);
    } else {
      warnings.accept("passed over " + top + ", which is neither a folder nor an archive");
    }
  }

  private Submission student(String name, String fullName) {
    return students.computeIfAbsent(fullName, key -> new Submission(name, new ArrayList<>()));
  }

  /** The submissions, sorted by name. */
  public List<Submission> submissions() {
    List<Submission> submissions = new ArrayList<>();
    students.forEach(
        (fullName, student) -> {
          boolean shared =
              students.values().stream().filter(it -> it.name().equals(student.name())).count() > 1;
          submissions.add(shared ? new Submission(fullName, student.parts()) : student);
        });
    submissions.sort(Comparator.comparing(Submission::name, Collator.getInstance(Locale.ROOT)));
    return submissions;
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
