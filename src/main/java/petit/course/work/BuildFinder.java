package petit.course.work;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.course.work.BuildException.Obstacle;
import petit.process.Shell;
import petit.process.ToolSearch;

/** Works out how to build a folder: by its Makefile, by its script, or by yacc, lex and cc. */
public final class BuildFinder {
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

  public BuildFinder(SourceFolder folder, ToolSearch tools) {
    this.folder = folder;
    this.tools = tools;
  }

  /** The shell commands that could build the folder. There are several if it has two lexers. */
  public List<String> choices() throws IOException {
    List<String> own = ownCommands();
    return own.isEmpty() ? choicesByHand() : own.subList(0, 1);
  }

  /**
   * Whether the folder has one grammar, several lexers, and no build of its own to choose among
   * them.
   */
  public boolean hasChoiceOfLexers() throws IOException {
    return grammars().size() == 1 && lexers().size() > 1 && ownCommands().isEmpty();
  }

  /** The commands that run the folder's Makefile and its scripts. */
  private List<String> ownCommands() throws IOException {
    List<String> commands = new ArrayList<>();
    if (!folder.named(SourceFolder.MAKEFILE).isEmpty()) {
      commands.add(tool("make") + " -B"); // -B makes every target again, whatever its date.
    }
    folder.named("(?:build|compile)\\.sh").forEach(script -> commands.add("./" + script));
    return commands;
  }

  private List<String> choicesByHand() throws IOException {
    List<String> choices = new ArrayList<>();
    List<String> lexers = lexers();
    List<String> grammars = grammars();
    if (lexers.isEmpty()) {
      for (String grammar : grammars) {
        choices.add(byHand("", grammar));
      }
    }
    for (String lexer : lexers) {
      boolean hasParser = lexers.size() == 1 || folder.text(lexer).contains(".tab.h");
      for (String grammar : hasParser && !grammars.isEmpty() ? grammars : List.of("")) {
        choices.add(byHand(lexer, grammar));
      }
    }
    return choices;
  }

  /** The shell commands to try in turn: the folder's own, and then the course's. */
  List<String> commands() throws IOException {
    List<String> commands = ownCommands();
    try {
      List<String> choices = choicesByHand();
      // Of several lexers, this is the one of tutorial 1.
      boolean takesLexer =
          choices.size() > 1
              && commands.isEmpty()
              && lexers().contains("lexer.l")
              && !lexers().contains("petit.l");
      commands.add(takesLexer ? commandWith(List.of("lexer.l")) : onlyOne(choices));
    } catch (BuildException e) {
      if (commands.isEmpty()) {
        throw e;
      }
    }
    return commands;
  }

  /** The shell command that builds with these lexers or grammars, whatever else the folder has. */
  public String commandWith(List<String> files) throws IOException {
    List<String> choices =
        choicesByHand().stream()
            .filter(it -> files.stream().allMatch(file -> it.contains(" " + word(file) + " &&")))
            .toList();
    if (choices.isEmpty()) {
      throw new BuildException(
          Obstacle.UNCLEAR,
          "found no way to build " + String.join(" with ", files) + "; give --build");
    }
    return onlyOne(choices);
  }

  private String onlyOne(List<String> choices) throws BuildException {
    if (choices.size() == 1) {
      return choices.get(0);
    }
    throw new BuildException(
        Obstacle.UNCLEAR,
        "there are several lexers or grammars: "
            + String.join(", ", folder.named("[^/]*\\.(?i:l|lex|y)"))
            + "\nName the files after `petitc compare`, or choose with --build, as in one of these:"
            + choices.stream().map(it -> "\n  --build " + Shell.quote(it)).collect(joining()));
  }

  private List<String> lexers() {
    return folder.named("[^/]*\\.(?i:l|lex)");
  }

  public List<String> grammars() {
    return folder.named("[^/]*\\.[yY]");
  }

  /** The commands of the course's text. Either file's name may be empty. */
  private String byHand(String lexer, String grammar) throws IOException {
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
