package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.files.Folders;

/** Looks for the files that show a compiler in a folder: lexers, grammars and build scripts. */
public final class BuildFiles {
  /** How far below the given folder to look for the sources. */
  private static final int SEARCH_DEPTH = 3;

  private static final String SCRIPT = SourceFolder.MAKEFILE + "|" + SourceFolder.BUILD_SCRIPT;

  /** A regular expression for the name of a lexer or a grammar. */
  public static final String LEXER_OR_GRAMMAR = ".*\\.(?i:l|lex|y)";

  private BuildFiles() {}

  /** The nearest folders below this one that have something to build. */
  static List<Path> buildsBelow(Path top) throws IOException {
    List<Path> found = new ArrayList<>();
    Folders.walk(
        top,
        (path, attributes) -> {
          boolean isSkipped =
              Folders.isHidden(path) || SourceFolder.isToolFolder(path.toFile().getName());
          if (!attributes.isDirectory() || isSkipped || !Files.isReadable(path)) {
            return false;
          } else if (hasBuild(path)) {
            found.add(path);
            return false;
          }
          return top.relativize(path).getNameCount() < SEARCH_DEPTH;
        });
    return found;
  }

  /** The lexers and grammars in and below a folder, and each script that has none. */
  static List<Path> signsOfWork(Path folder) throws IOException {
    List<Path> signs = new ArrayList<>(filesIn(folder, LEXER_OR_GRAMMAR));
    for (Path inner : buildsBelow(folder)) {
      signs.addAll(signsOfWork(inner));
    }
    if (signs.stream().noneMatch(BuildFiles::isLexerOrGrammar)) {
      signs.addAll(filesIn(folder, SCRIPT));
    }
    return signs;
  }

  static boolean isLexerOrGrammar(Path file) {
    return file.toFile().getName().matches(LEXER_OR_GRAMMAR);
  }

  /** Whether there is something to build in the folder, or not far below it. */
  public static boolean hasAnyBuild(Path top) throws IOException {
    return hasBuild(top) || !buildsBelow(top).isEmpty();
  }

  /** Whether there is a lexer or grammar in the folder, or in a folder directly below it. */
  public static boolean hasAnyLexer(Path top) throws IOException {
    for (Path child : Folders.children(top)) {
      if (hasLexer(child)) {
        return true;
      }
    }
    return hasLexer(top);
  }

  private static boolean hasLexer(Path folder) throws IOException {
    return has(folder, LEXER_OR_GRAMMAR);
  }

  /** True if the first folder has a lexer, grammar or C file whose name the second one lacks. */
  static boolean hasOtherSources(Path folder, Path other) throws IOException {
    return filesIn(folder, LEXER_OR_GRAMMAR + "|(?!.*\\.(?:yy|tab)\\.).*\\.[ch]").stream()
        .anyMatch(it -> !Files.exists(other.resolve(it.getFileName())));
  }

  /**
   * For a folder with no script: the nearest one above that has a script, if that names the way
   * down. Otherwise null, since a script that has nothing to do with the folder must not be run.
   */
  static @Nullable Path scriptThatNames(Path folder, Path highest) throws IOException {
    for (Path above = folder;
        above != null && above.startsWith(highest);
        above = above.getParent()) {
      if (hasScript(above)) {
        String firstStep = above.relativize(folder).getName(0).toString();
        return !above.equals(folder) && mentions(scriptsIn(above), firstStep) ? above : null;
      }
    }
    return null;
  }

  static boolean hasScript(Path folder) throws IOException {
    return has(folder, SCRIPT);
  }

  private static boolean hasBuild(Path folder) throws IOException {
    return has(folder, SCRIPT + "|" + LEXER_OR_GRAMMAR);
  }

  private static boolean has(Path folder, String regex) throws IOException {
    return !filesIn(folder, regex).isEmpty();
  }

  private static List<Path> filesIn(Path folder, String regex) throws IOException {
    return !Files.isDirectory(folder) || !Files.isReadable(folder)
        ? List.of()
        : Folders.children(folder).stream()
            .filter(
                it ->
                    it.toFile().getName().matches(regex)
                        && !Folders.isHidden(it)
                        && Files.isRegularFile(it))
            .toList();
  }

  /** The text of the folder's Makefile and build scripts, without comments. */
  private static String scriptsIn(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path script : filesIn(folder, SCRIPT)) {
      text.append(Files.readString(script, ISO_8859_1).replaceAll("#.*", "")).append('\n');
    }
    return text.toString();
  }

  static boolean mentions(String script, String name) {
    return Pattern.compile("(?<![\\w.-])" + Pattern.quote(name) + "(?![\\w.-])")
        .matcher(script)
        .find();
  }
}
