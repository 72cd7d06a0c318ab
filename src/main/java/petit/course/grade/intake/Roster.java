package petit.course.grade.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipFile;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.host.Failure;

/** The submissions in a class's folder or zip file. They are never changed. */
public final class Roster implements Closeable {
  /** How the name of a folder of stored results ends. It may lie in the class's folder. */
  public static final String RESULTS_ENDING = ".results";

  private final List<ZipFile> zips = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Submission> submissions;

  public Roster(Path path) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    List<ClassEntry> entries =
        Files.isDirectory(path) ? readClassFolder(path) : readZip(path, warnings);
    submissions =
        Layouts.submissions(FolderEntries.name(path.toRealPath()), entries, warnings::add);
  }

  /** Whether a file of that name, put into a class's folder, would be taken for a submission. */
  public static boolean isSubmission(String fileName) {
    return Archives.isArchive(fileName) || Layouts.isFromMoodle(fileName);
  }

  /** The submissions, sorted by name. */
  public List<Submission> submissions() {
    return submissions;
  }

  /** The submission of that name, or else the only one with that student number. */
  public Submission find(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC); // As ClassEntry does.
    List<Submission> found = submissions.stream().filter(it -> it.name().equals(composed)).toList();
    if (found.isEmpty()) {
      found = submissions.stream().filter(it -> it.hasStudent(name)).toList();
    }
    if (found.size() != 1) {
      String near = Spelling.nearest(name, submissions.stream().map(Submission::name).toList());
      throw Failure.usage(
          (found.isEmpty() ? "no" : "more than one")
              + " submission is called "
              + Printable.quote(name)
              + (near == null ? "; use the name in its row" : "; did you mean `" + near + "`?"));
    }
    return found.get(0);
  }

  /** A message for each file that is not a submission. */
  public List<String> warnings() {
    return warnings;
  }

  /** The class's download may lie in the folder, as a zip file or unpacked. */
  private List<ClassEntry> readClassFolder(Path folder) throws IOException {
    List<Path> children =
        FolderEntries.children(folder).stream()
            .filter(it -> !it.toString().endsWith(RESULTS_ENDING))
            .toList();
    List<ClassEntry> all = children.stream().map(Roster::entryFor).toList();
    if (Layouts.isClass(all)) {
      return all;
    }
    boolean onlyOne = all.stream().filter(Layouts::isSubmission).count() == 1;
    List<ClassEntry> entries = new ArrayList<>();
    for (Path child : children) {
      ClassEntry entry = entryFor(child);
      List<String> refused = new ArrayList<>();
      List<ClassEntry> inside = Layouts.isSubmission(entry) ? peek(child, refused) : List.of();
      if (onlyOne
          ? Layouts.isClass(inside)
          : inside.stream().anyMatch(it -> Layouts.isFromMoodle(it.name()))) {
        entries.addAll(inside);
        warnings.addAll(refused);
      } else {
        entries.add(entry);
      }
    }
    return entries;
  }

  private List<ClassEntry> peek(Path child, List<String> refused) {
    try {
      List<ClassEntry> inside =
          Files.isDirectory(child) ? readFolder(child) : readZip(child, refused);
      if (!Files.isDirectory(child) && !Layouts.isClass(inside)) {
        zips.remove(zips.size() - 1).close();
      }
      return inside;
    } catch (IOException e) {
      return List.of(); // It is one student's, who will get a row that says what is wrong.
    }
  }

  private static List<ClassEntry> readFolder(Path folder) throws IOException {
    return FolderEntries.children(folder).stream().map(Roster::entryFor).toList();
  }

  private static ClassEntry entryFor(Path path) {
    String name = FolderEntries.name(path);
    return Files.isDirectory(path)
        ? new ClassEntry(
            name, true, Files.exists(path.resolve(".git")), sink -> FolderEntries.read(path, sink))
        : new ClassEntry(name, false, false, sink -> sink.accept(FolderEntries.file(path, name)));
  }

  private List<ClassEntry> readZip(Path file, List<String> refused) throws IOException {
    ZipFile zip = Archives.openZip(file);
    zips.add(zip);
    List<FileEntry> entries = new ArrayList<>();
    for (FileEntry entry : Archives.entries(zip)) {
      List<String> segments = FileEntry.segments(entry.name());
      if (FileEntry.isAbsolute(entry.name()) || segments.indexOf("..") == 0) {
        refused.add("refused the entry " + entry.name() + ", which points outside the class");
      } else if (!segments.isEmpty() && segments.stream().noneMatch(FileEntry::isSystemFile)) {
        entries.add(entry);
      }
    }
    List<ClassEntry> tops = group(entries, 0);
    // The zip may hold one folder for the whole class.
    boolean isWrapped =
        tops.size() == 1
            && tops.get(0).isFolder()
            && !isSubmission(tops.get(0).name())
            && !Layouts.isClass(tops);
    List<ClassEntry> found = isWrapped ? group(entries, 1) : tops;
    return !Layouts.isClass(found) && isOneProject(entries, isWrapped ? 1 : 0)
        ? List.of(entryFor(file))
        : found;
  }

  /** Whether it has lexers or grammars, and they are all at the top or in folders such as src. */
  private static boolean isOneProject(List<FileEntry> entries, int depth) {
    List<List<String>> paths =
        entries.stream()
            .map(it -> FileEntry.segments(it.name()))
            .filter(
                it -> it.size() > depth && it.get(it.size() - 1).matches("(?is).*\\.(?:l|lex|y)"))
            .toList();
    // A student's own project may have the archive that was handed in, such as gocompiler.zip.
    boolean hasArchives =
        entries.stream()
            .anyMatch(
                it ->
                    Archives.isArchive(it.name())
                        && !it.name().matches("(?is)(?:.*/)?[^/]*(?:compiler|petit|lexer)[^/]*"));
    return !paths.isEmpty()
        && !hasArchives
        && paths.stream()
            .allMatch(
                it ->
                    it.size() == depth + 1
                        || it.get(depth)
                            .matches("(?i)src|sources?|code|c[oó]digo|meta ?\\d|p\\d_source"));
  }

  /** Groups a zip's entries by the part of their paths at that depth. */
  private static List<ClassEntry> group(List<FileEntry> entries, int depth) {
    Map<String, List<FileEntry>> byTop = new LinkedHashMap<>();
    for (FileEntry entry : entries) {
      List<String> segments = FileEntry.segments(entry.name());
      if (segments.size() > depth) {
        String rest = String.join("/", segments.subList(depth + 1, segments.size()));
        byTop.computeIfAbsent(segments.get(depth), key -> new ArrayList<>()).add(entry.named(rest));
      }
    }
    List<ClassEntry> tops = new ArrayList<>();
    byTop.forEach(
        (name, files) -> {
          boolean isFolder =
              files.stream()
                  .anyMatch(it -> !it.name().isEmpty() || it.kind() == FileEntry.EntryType.FOLDER);
          boolean isClone = files.stream().anyMatch(it -> it.name().startsWith(".git/"));
          WorkingCopy.EntrySource source =
              sink -> {
                for (FileEntry file : files) {
                  sink.accept(file);
                }
              };
          tops.add(new ClassEntry(name, isFolder, isClone, source));
        });
    return tops;
  }

  @Override
  public void close() throws IOException {
    for (ZipFile zip : zips) {
      zip.close();
    }
  }
}
