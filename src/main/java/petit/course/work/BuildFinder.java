package petit.course.work;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.course.work.BuildException.Obstacle;
import petit.process.Shell;
import petit.process.ToolSearch;

/** Works out how to build a folder: by its Makefile, by its script, or by yacc, lex and cc. */
final class BuildFinder {
  /** The files of a compiler that is built with the course's commands. Either name may be empty. */
  record Parts(String lexer, String grammar) {
    /** Whether the two files have one name, as petit.l and petit.y do. */
    boolean belongTogether() {
      return !grammar.isEmpty() && lexer.startsWith(grammar.substring(0, grammar.length() - 1));
    }

    List<String> files() {
      return Stream.of(lexer, grammar).filter(it -> !it.isEmpty()).toList();
    }

    @Override
    public String toString() {
      return String.join("+", files());
    }
  }

  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \t]*#[ \t]*include *\"([^\"]+)\"");
  private static final Pattern MAIN = Pattern.compile("(?m)^[ \t]*(?:int|void)?\\s*main\\s*\\(");

  /** Takes the place of lex's library, whose name differs between systems and which many lack. */
  static final String LEX_LIBRARY = "lex.library.c";

  /** The functions are weak, so the student's own are used where there are any. */
  static final String LEX_LIBRARY_TEXT =
      """
      int yylex(void);
      __attribute__((weak)) int yywrap(void) { return 1; }
      __attribute__((weak)) int main(void) { while (yylex()); }
      """;

  private final SourceFolder folder;
  private final ToolSearch tools;

  BuildFinder(SourceFolder folder, ToolSearch tools) {
    this.folder = folder;
    this.tools = tools;
  }

  /** The commands that run the folder's Makefile and its scripts. */
  List<String> ownCommands() throws IOException {
    List<String> commands = new ArrayList<>();
    if (!folder.named(SourceFolder.MAKEFILE).isEmpty()) {
      commands.add(tool("make") + " -B"); // -B makes every target again, whatever its date.
    }
    folder.named(SourceFolder.BUILD_SCRIPT).forEach(script -> commands.add("./" + script));
    return commands;
  }

  /** The compilers that have all the named files. */
  List<Parts> partsWith(List<String> named) throws IOException {
    List<Parts> choices = allParts().stream().filter(it -> it.files().containsAll(named)).toList();
    if (choices.isEmpty()) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "found no way to build " + String.join(" with ", named) + "; give --build");
    }
    return choices;
  }

  /** The names of the files may show that only one of these compilers is meant. */
  List<Parts> likely(List<Parts> all, Goal goal) {
    List<Parts> choices =
        Goal.prefer(all, it -> it.lexer().matches(Goal.PROJECT_LEXER) == goal.isProject());
    // The course has lexer.l beside the calculator. From tutorial 3 on, the grammar is meant.
    if (!goal.isProject() && goal.number() >= 3) {
      choices = Goal.prefer(choices, it -> !it.grammar().isEmpty());
    } else if (!goal.isProject() && (goal.number() > 0 || !lexers().contains("petit.l"))) {
      choices = Goal.prefer(choices, it -> it.lexer().equals("lexer.l"));
    }
    Set<String> paired =
        choices.stream().filter(Parts::belongTogether).map(Parts::lexer).collect(toSet());
    return choices.stream()
        .filter(it -> it.belongTogether() || !paired.contains(it.lexer()))
        .toList();
  }

  List<Parts> allParts() throws IOException {
    List<String> lexers = lexers();
    List<String> grammars = grammars();
    if (lexers.isEmpty()) {
      return grammars.stream().map(it -> new Parts("", it)).toList();
    }
    List<Parts> all = new ArrayList<>();
    for (String lexer : lexers) {
      boolean hasParser = lexers.size() == 1 || folder.text(lexer).contains(".tab.h");
      for (String grammar : hasParser && !grammars.isEmpty() ? grammars : List.of("")) {
        all.add(new Parts(lexer, grammar));
      }
    }
    return all;
  }

  private List<String> lexers() {
    return folder.named("[^/]*\\.(?i:l|lex)");
  }

  private List<String> grammars() {
    return folder.named("[^/]*\\.[yY]");
  }

  /** The commands of the course's text. */
  String commandFor(Parts parts) throws IOException {
    String lexer = parts.lexer();
    String grammar = parts.grammar();
    List<String> steps = new ArrayList<>();
    List<String> files = new ArrayList<>();
    String text = "";
    if (!grammar.isEmpty()) {
      String output = setting(grammar, "%output\\s*=?\\s*");
      String parser = output.isEmpty() ? parserHeader().replaceFirst("\\.h$", ".c") : output;
      steps.add(tool("bison", "yacc") + " -d -o " + word(parser) + " " + word(grammar));
      files.add(parser);
      text += folder.text(grammar);
    }
    if (!lexer.isEmpty()) {
      String output = setting(lexer, "%option.*\\boutfile\\s*=\\s*");
      String prefix = setting(lexer, "%option.*\\bprefix\\s*=\\s*");
      files.add(!output.isEmpty() ? output : "lex." + (prefix.isEmpty() ? "yy" : prefix) + ".c");
      text += folder.text(lexer);
    }
    boolean hasMain = MAIN.matcher(text).find();
    List<String> included = includes();
    // io.c belongs to the compiled programs. A second main belongs to some other program.
    // And if the folder has a grammar that this lexer is not for, the C files are the grammar's.
    boolean isAlone = grammar.isEmpty() && !grammars().isEmpty();
    for (String file : isAlone ? List.<String>of() : folder.named("(?!io\\.c)[^/]*\\.c")) {
      String code = folder.text(file);
      if (!(hasMain && MAIN.matcher(code).find())) {
        text += code;
        if (!included.contains(file)) {
          files.add(file);
        }
      }
    }
    files.removeAll(included);
    if (!lexer.isEmpty()) {
      steps.add(tool("flex", "lex") + " " + word(lexer));
      if (!(text.contains("yywrap") && text.contains("main"))
          && !text.matches("(?s).*%option[^\\n]*\\b(?:main|prefix).*")) {
        files.add(LEX_LIBRARY);
      }
    }
    String words = files.stream().distinct().map(BuildFinder::word).collect(joining(" "));
    steps.add(cCompiler() + " -o compiler " + words + " -lm");
    return String.join(" && ", steps);
  }

  /** The text in quotes after a declaration such as {@code %output}, or the empty string. */
  private String setting(String file, String declaration) throws IOException {
    Matcher found =
        Pattern.compile("(?m)^" + declaration + "\"([^\"\\n]+)\"").matcher(folder.text(file));
    return found.find() ? found.group(1) : "";
  }

  /** The name by which the sources include the header that yacc writes. */
  private String parserHeader() throws IOException {
    return includes().stream()
        .filter(it -> it.endsWith(".h") && !folder.sources().contains(it))
        .filter(it -> it.endsWith(".tab.h") || folder.products().contains(it))
        .findFirst()
        .orElse("y.tab.h");
  }

  /**
   * A command that writes the parser's header again, or the empty string. A script may work for its
   * owner only because such a header is left from a build by hand.
   */
  String commandForOldHeader(String log) throws IOException {
    String header = parserHeader();
    return folder.products().contains(header) && log.contains(header) && grammars().size() == 1
        ? (tool("bison") + " -o /dev/null --defines=" + Shell.quote(header))
            + (" " + word(grammars().get(0)))
        : "";
  }

  private List<String> includes() throws IOException {
    List<String> names = new ArrayList<>();
    for (String file : folder.named("[^/]*\\.(?i:l|lex|y|c|h)")) {
      INCLUDE.matcher(folder.text(file)).results().forEach(it -> names.add(it.group(1)));
    }
    return names;
  }

  /** A machine may have only a clang with its version in its name. */
  private String cCompiler() throws IOException {
    Path clang = tools.isOnPath("cc") ? null : tools.find("clang");
    return clang == null ? tool("cc", "gcc", "clang") : tool("cc", "gcc", clang.toFile().getName());
  }

  /** The first of the tools that is installed. */
  private String tool(String... names) throws IOException {
    for (String name : names) {
      if (tools.isOnPath(name)) {
        return name;
      }
    }
    throw new BuildException(
        Obstacle.MISSING_TOOL,
        "cannot find %s, which the build needs%s"
            .formatted(String.join(" or ", names), tools.howToInstall(names[0])));
  }

  private static String word(String file) {
    return Shell.quote(file.startsWith("-") ? "./" + file : file);
  }
}
