package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import petit.files.Folders;

/** Looks for the files that show a compiler in a folder: lexers, grammars and build scripts. */
public final class BuildFiles {
  /** How far below the given folder to look for the sources. */
  private static final int SEARCH_DEPTH = 3;

  private static final String SCRIPT = SourceFolder.MAKEFILE + "|(?:build|compile)\\.sh";

  /** A regular expression for the name of a lexer or a grammar. */
  public static final String LEXER_OR_GRAMMAR = ".*\\.(?i:l|lex|y)";

  private static final String NOT_A_BUILD_STEP = "(?m)^\\s*[-@]?(?:zip|tar|rm|git)\\s.*";

  private static final Pattern COMPILER =
      Pattern.compile("(?i)\\b(?:f?lex|b?yacc|bison|g?cc|clang|cmake|(?:build|compile)\\.sh)\\b");

  private BuildFiles() {}

  /** The nearest folders below this one that have something to build. */
  static List<Path> buildsBelow(Path top) throws IOException {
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

  static boolean hasLexer(Path folder) throws IOException {
    return has(folder, LEXER_OR_GRAMMAR);
  }

  /** The names of the folder's lexers and grammars. */
  static List<String> lexersIn(Path folder) throws IOException {
    return filesIn(folder, LEXER_OR_GRAMMAR).stream().map(it -> it.toFile().getName()).toList();
  }

  /** True if the first folder has a lexer, grammar or C file whose name the second one lacks. */
  static boolean hasOtherSources(Path folder, Path other) throws IOException {
    return filesIn(folder, LEXER_OR_GRAMMAR + "|(?!.*\\.(?:yy|tab)\\.).*\\.[ch]").stream()
        .anyMatch(it -> !Files.exists(other.resolve(it.getFileName())));
  }

  /** True if the folder has a lexer and no build, and the build of a folder above compiles it. */
  static boolean isBuiltBy(Path above, Path folder) throws IOException {
    String steps = buildStepsIn(above);
    String name = above.relativize(folder).toString();
    if (!hasLexer(folder) || hasScript(folder) || !mentions(steps, name)) {
      return false;
    }
    // If the folder above has other work, its Makefile may name this one only to pack or test it.
    boolean needsProof = Goal.isNumbered(name) || hasLexer(above);
    if (hasRival(above, folder) || (needsProof && !runsACompiler(steps))) {
      return false;
    }
    boolean namesOurLexer =
        lexersIn(folder).stream().anyMatch(it -> mentions(steps, name + "/" + it));
    boolean namesItsOwnLexer =
        lexersIn(above).stream().map(FilenameUtils::getBaseName).anyMatch(steps::contains);
    return namesOurLexer || !namesItsOwnLexer;
  }

  /**
   * True if the build above also names another folder that has a lexer. With a target for each,
   * plain make builds only the first. We take that to be {@code src}, if there is one.
   */
  static boolean hasRival(Path above, Path folder) throws IOException {
    if (folder.startsWith(above.resolve("src"))) {
      return false;
    }
    String steps = buildStepsIn(above);
    for (Path other : buildsBelow(above)) {
      if (!other.equals(folder)
          && has(other, ".*\\.(?i:l|lex)")
          && mentions(steps, above.relativize(other).toString())) {
        return true;
      }
    }
    return false;
  }

  /** A Makefile may also be there only to run tests, or to make a report or a zip file. */
  static boolean runsACompiler(String steps) {
    return COMPILER.matcher(steps).find();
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

  /** The same text, without the lines that only pack or delete files. */
  static String buildStepsIn(Path folder) throws IOException {
    return scriptsIn(folder).replaceAll(NOT_A_BUILD_STEP, "");
  }

  static boolean mentions(String script, String name) {
    return Pattern.compile("(?<![\\w.-])" + Pattern.quote(name) + "(?![\\w.-])")
        .matcher(script)
        .find();
  }
}
