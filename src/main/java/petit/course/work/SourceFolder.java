package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import petit.course.work.BuildException.Obstacle;
import petit.files.Folders;
import petit.process.ChildProcesses;
import petit.process.Workspace;

/**
 * The files in and below a student's folder. It only ever reads them.
 *
 * @param sources the files that a person wrote, as paths from {@code path}
 * @param products the files that an earlier build left
 * @param tooLarge the files that are left out because of their size
 */
public record SourceFolder(
    Path path,
    List<String> sources,
    List<String> products,
    List<String> folders,
    List<String> tooLarge) {
  /** A regular expression for the names that make looks for. */
  public static final String MAKEFILE = "(?:GNUm|[Mm])akefile";

  private static final Pattern SIGN_OF_A_BUILD =
      Pattern.compile(MAKEFILE + "|build\\.sh|.*\\.(?i:l|lex|y)");

  /** How far below the given folder to look for the sources. */
  private static final int SEARCH_DEPTH = 3;

  private static final int MAX_FILES = 20_000;
  private static final long MAX_FILE_BYTES = 16 << 20;

  /** No copied file is newer than this, so a newer file is the build's. */
  static final FileTime LONG_AGO = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

  /** The folder itself if it has something to build, or else the only one below it that has. */
  public static SourceFolder find(Path folder) throws IOException {
    List<Path> found = hasBuild(folder) ? List.of(folder) : buildsBelow(folder);
    if (found.isEmpty()) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "found no Makefile, build.sh or .l file in this folder\n"
              + "Go to the folder of your compiler, or name its command with --compiler.");
    } else if (found.size() > 1) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "there are several compilers below this folder; go to the one to test, with cd:"
              + found.stream().map(it -> "\n  " + folder.relativize(it)).collect(joining()));
    }
    return of(found.get(0));
  }

  /** Reads the folders, and puts the one with the most code first. */
  public static List<SourceFolder> largestFirst(List<Path> folders) throws IOException {
    List<SourceFolder> found = new ArrayList<>();
    for (Path folder : folders) {
      found.add(of(folder));
    }
    found.sort(
        Comparator.comparing(
            folder ->
                -folder.named("(?:src/)?[^/]*\\.(?:l|lex|y|c|h)").stream()
                    .mapToLong(it -> folder.path.resolve(it).toFile().length())
                    .sum()));
    return found;
  }

  /** Whether the folder itself has something to build. */
  public static boolean hasBuild(Path folder) throws IOException {
    return Folders.children(folder).stream()
        .anyMatch(
            it ->
                !Folders.isHidden(it)
                    && Files.isRegularFile(it)
                    && SIGN_OF_A_BUILD.matcher(it.toFile().getName()).matches());
  }

  /** The nearest folders below this one that have something to build. */
  public static List<Path> buildsBelow(Path top) throws IOException {
    List<Path> found = new ArrayList<>();
    Folders.walk(
        top,
        (path, attributes) -> {
          if (!attributes.isDirectory() || Folders.isHidden(path) || !Files.isReadable(path)) {
            return false;
          } else if (hasBuild(path)) {
            found.add(path);
            return false;
          }
          return top.relativize(path).getNameCount() < SEARCH_DEPTH;
        });
    return found;
  }

  public static SourceFolder of(Path path) throws IOException {
    SourceFolder folder =
        new SourceFolder(
            path, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Folders.walk(path, folder::add);
    return folder;
  }

  /** Adds a file or a folder to its list. Returns whether to look inside it. */
  private boolean add(Path file, BasicFileAttributes attributes) throws IOException {
    String name = path.relativize(file).toString();
    String last = file.toFile().getName();
    if (isToolFolder(last) || last.matches("\\._.*|__MACOSX")) {
      return false;
    } else if (sources.size() > MAX_FILES) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "this folder has more than " + MAX_FILES + " files; go to the folder of your compiler");
    } else if (attributes.isDirectory()) {
      folders.add(name);
    } else if (file.toFile().length() > MAX_FILE_BYTES) {
      tooLarge.add(name);
    } else if (file.toFile().isFile() && Files.isReadable(file)) {
      (BuildProducts.isProduct(file) ? products : sources).add(name);
    }
    return Files.isReadable(file);
  }

  /**
   * Whether it is a folder that a tool keeps for itself. It may be large, and no build needs it.
   */
  public static boolean isToolFolder(String name) {
    return name.matches(
        "\\.(?:git|hg|svn|cache|idea|vscode|history)|\\.?venv|node_modules|__pycache__");
  }

  /** Whether a source names a file outside the folder, as in {@code ../include/tree.h}. */
  public boolean looksOutside() throws IOException {
    for (String name : named(MAKEFILE + "|[^/]*\\.(?:l|lex|y|c|h|sh)")) {
      if (text(name).contains("../")) {
        return true;
      }
    }
    return false;
  }

  /** The sources whose paths match a regular expression. */
  public List<String> named(String regex) {
    return sources.stream().filter(it -> it.matches(regex)).toList();
  }

  /** A source's bytes, one character for each. */
  public String text(String name) throws IOException {
    String text = Files.readString(path.resolve(name), ISO_8859_1);
    // Some editors on Windows write a byte-order mark, which lex and yacc do not understand.
    return name.matches("(?is).*\\.(?:l|lex|y)") && text.startsWith("\u00EF\u00BB\u00BF")
        ? text.substring(3)
        : text;
  }

  /** Copies the sources. A script gets its run bit and plain line ends, which a zip may lose. */
  public void copyTo(Path copy, Workspace workspace) throws IOException {
    for (String name : folders) {
      Files.createDirectories(copy.resolve(name)); // A Makefile may expect `obj/`.
    }
    for (String name : sources) {
      String text = text(name);
      String file = new File(name).getName();
      boolean isPlain = !file.contains(".");
      boolean isScript = isPlain || name.endsWith(".sh") || text.startsWith("#!");
      boolean needsPlainEnds = isScript && text.indexOf(0) < 0;
      byte[] bytes = (needsPlainEnds ? text.replace("\r\n", "\n") : text).getBytes(ISO_8859_1);
      Path written = copy.resolve(name);
      ChildProcesses.writeExecutable(() -> workspace.write(written, bytes));
      written.toFile().setExecutable(isScript);
      // A script called `petit` may be an old product too. If it is older, make builds it again.
      Files.setLastModifiedTime(
          written, isPlain ? FileTime.fromMillis(LONG_AGO.toMillis() / 2) : LONG_AGO);
    }
  }
}
