package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** A regular expression for the names of the scripts that build a folder. */
  static final String BUILD_SCRIPT = "(?:build|compile)\\.sh";

  private static final int MAX_FILES = 20_000;
  private static final long MAX_FILE_BYTES = 16 << 20;

  /** No copied file is newer than this, so a newer file is the build's. */
  static final FileTime LONG_AGO = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

  /** The top folder of the Git repository that holds a folder, or null. */
  public static @Nullable Path repositoryOf(Path folder) {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    return top;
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
    for (String name : named(MAKEFILE + "|" + BUILD_SCRIPT + "|[^/]*\\.(?:l|lex|y|c|h)")) {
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
