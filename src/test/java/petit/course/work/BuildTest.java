package petit.course.work;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.Shell;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Solutions;
import petit.testing.Tools;

/** {@code petitc compare} with no options, in a student's folder, with real flex, bison and cc. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class BuildTest {
  private static final String LEXER =
      """
      %{
      #include "y.tab.h"
      int yyparse(void);
      %}
      %%
      [0-9]+    { yylval = atoi(yytext); return NATURAL; }
      [ \\t\\n]   ;
      .         return yytext[0];
      %%
      int yywrap(void) { return 1; }
      int main(void) { return yyparse(); }
      """;

  private static final String GRAMMAR =
      """
      %{
      #include <stdio.h>
      #include <stdlib.h>
      int yylex(void);
      void yyerror(const char *message) { puts(message); }
      %}
      %token NATURAL
      %left '+' '-'
      %left '*' '/'
      %%
      line: e { printf("%d\\n", $1); };
      e: NATURAL
       | '(' e ')' { $$ = $2; }
       | e '+' e { $$ = $1 + $3; }
       | e '-' e { $$ = $1 - $3; }
       | e '*' e { $$ = $1 * $3; }
       | e '/' e { $$ = $1 / $3; };
      """;

  private static final String STEPS = "bison -d -o y.tab.c my.y && flex my.l && cc -o mine *.c";
  private static final String FEATURES = "--features=literals,parentheses";

  @TempDir Path folder;

  @BeforeEach
  void writeACalculator() throws IOException {
    for (String tool : List.of("flex", "bison", "cc", "make")) {
      Tools.need(tool);
    }
    write("my.l", LEXER);
    write("my.y", GRAMMAR);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The command uses the current folder, which only a new process can change. */
  private List<String> command(String... options) {
    List<String> words =
        new ArrayList<>(List.of("sh", "-c", "cd \"$0\" && exec \"$@\"", folder.toString()));
    words.addAll(Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1"));
    words.add("compare");
    words.addAll(List.of(options));
    return words;
  }

  private Outcome compare(String... options) throws Exception {
    return Processes.run("", command(options).toArray());
  }

  @Test
  void findsEverythingAndLeavesTheFolderAlone() throws Exception {
    Outcome outcome = compare(FEATURES);
    assertThat(outcome.out())
        .startsWith("Built with `bison -d -o y.tab.c my.y && flex my.l && cc")
        .contains("on tutorial 3", "All is well");
    assertThat(outcome.status()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("my.l", "my.y");
  }

  @Test
  void aMakefileComesFirstAndAnOldExecutableNeverCounts() throws Exception {
    write("build.sh", "exit 7\n");
    write("Makefile", "mine: my.l my.y\n\t" + STEPS + "\n");
    Processes.check("make", "-s", "-C", folder);
    assertThat(compare(FEATURES).out()).startsWith("Built with `make -B`. Testing `./mine`");

    FileTime old = Files.getLastModifiedTime(folder.resolve("my.y"));
    Files.setLastModifiedTime(write("my.y", GRAMMAR.replace("$$ = $2;", "$$ = oops;")), old);
    Outcome broken = compare(FEATURES, "--json=report.json");
    assertThat(broken.status()).isEqualTo(3);
    assertThat(broken.err()).contains("the build failed", "my.y:13", "oops");
    assertThat(folder.resolve("report.json")).content().contains("\"score\": 0");
  }

  @Test
  void aScriptFromWindowsRunsAndAnOldHeaderIsMadeAgain() throws Exception {
    write("my.l", LEXER.replace("y.tab.h", "my.tab.h"));
    write("my.tab.h", "#error stale\n");
    write("build.sh", "#!/bin/sh\r\n" + STEPS + "\r\n");
    assertThat(compare(FEATURES).out())
        .contains("./build.sh", "All is well")
        .doesNotContain("was not built");
  }

  @Test
  void twoLexersNeedAChoice() throws Exception {
    write("other.l", "%%\n");
    Outcome outcome = compare();
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("my.l, my.y, other.l", "--build");
    assertThat(compare(FEATURES, "my.y").out()).contains("flex my.l", "All is well");
    assertThat(compare(FEATURES, "--build", STEPS).status()).isZero();
  }

  @Test
  void theOptionForTheStageIsFound() throws Exception {
    write("build.sh", "cp wrapper petit && chmod +x petit\n");
    write(
        "wrapper",
        "#!/bin/sh\n[ \"$1\" = -t ] && exec "
            + Solutions.command(4, "")
            + "\nexec "
            + Solutions.command(6, "")
            + "\n");
    assertThat(compare("--features=literals").out())
        .contains("Testing `./petit` on tutorial 6", "All is well");
    assertThat(compare("--features=literals", "--tutorial=4").out())
        .contains("Testing `./petit -t`", "All is well");
  }

  @Test
  void aConflictIsPassedOnWithItsExercise() throws Exception {
    write("my.y", GRAMMAR.replace("%left '*' '/'\n", ""));
    assertThat(compare(FEATURES).out())
        .contains(
            "Warning for exercise 3.2",
            "shift/reduce conflicts",
            "when the next token is '*'",
            "shift   e: e . '*' e",
            "reduce  e: e '+' e .",
            "Shift derivation",
            "Next: remove the conflicts");
  }

  @ParameterizedTest
  @ValueSource(strings = {FEATURES, FEATURES + ",lists"})
  void eachWarningIsShownBesideWhatItMayExplain(String features) throws Exception {
    write("my.y", GRAMMAR.replace("| e '+' e", "| e '+' e %prec LOW"));
    write("my.l", LEXER.replace("%%\nint yywrap", "\",\" return ',';\n%%\nint yywrap"));
    String report = compare(features).out();
    assertThat(report.substring(report.indexOf("Warning for exercise 3.2")))
        .contains("%prec is not defined: LOW", "Next: remove the conflicts")
        .doesNotContain("rule cannot be matched");
    assertThat(report.contains("rule cannot be matched")).isEqualTo(features.endsWith("lists"));
  }

  @Test
  void aConflictOnSeveralTokensShowsBothParses() throws Exception {
    write("my.y", GRAMMAR.replace("e: NATURAL", "number: NATURAL;\ne: number | NATURAL"));
    assertThat(compare(FEATURES).out())
        .contains("First reduce derivation", "Second reduce derivation");
  }

  @Test
  void aReduceReduceConflictHasAdviceOfItsOwn() throws Exception {
    write("my.y", GRAMMAR.replace("$1); };", "$1); } | other;\nother: e;"));
    assertThat(compare(FEATURES).out())
        .contains("reduce  line: e .", "reduce  other: e .", "Two rules fit the same text")
        .doesNotContain("%left", "exercise 3.2");
  }

  @ParameterizedTest
  @CsvSource({"--json, my.l", "--junit, my.y", "--gradescope, link.json"})
  void aReportNeverReplacesASource(String option, String file) throws Exception {
    Files.createSymbolicLink(folder.resolve("link.json"), Path.of("my.l"));
    Outcome outcome = compare(option, file);
    assertThat(outcome.err()).contains(" would overwrite " + file);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(folder.resolve("my.l")).hasContent(LEXER);
    assertThat(folder.resolve("my.y")).hasContent(GRAMMAR);
  }

  @Test
  void aWarningIsShownBesideAFailure() throws Exception {
    write("my.l", LEXER.replace("%%\n[0-9]", "%%\n[()] ;\n\"(\" return '(';\n[0-9]"));
    assertThat(compare(FEATURES).out()).contains("my.l:7: rule cannot be matched");
  }

  @Test
  void theLexerOfTheTutorialIsPreferredAndCommentRulesMeanTutorial2() throws Exception {
    write(
        "lexer.l",
        "%option main\n%s NOTE\n%%\n\"/*\" BEGIN(NOTE);\n[0-9]+ printf(\"NATURAL(%s)\\n\", yytext);\n");
    write("uccompiler.l", "%%\n");
    Files.delete(folder.resolve("my.y"));
    assertThat(compare("--features=literals").out())
        .contains("flex lexer.l", "on tutorial 2", "`petitc test`");
  }

  @Test
  void theTutorialChoosesBetweenALexerAndTheCalculatorBesideIt() throws Exception {
    write("lexer.l", "%option main\n%%\n[0-9]+ printf(\"NATURAL(%s)\\n\", yytext);\n");
    assertThat(compare(FEATURES, "--tutorial=3").out())
        .contains("my.y && flex my.l", "All is well");
    assertThat(compare("--features=literals").out()).contains("flex lexer.l", "my.l was not built");
  }

  @Test
  void aSkeletonIsToldWhatItLacks() throws Exception {
    write("semantics.c", "#include \"ast.h\"\n");
    write("build.sh", "cc -o petit ast.c semantics.c\n");
    assertThat(compare().err()).contains("lacks ast.h, ast.c", "your solution to tutorial 4");
  }

  @Test
  void aCrashHasItsLineAndTheOutputSoFar() throws Exception {
    write(
        "my.y",
        GRAMMAR.replace(
            "{ printf(\"%d\\n\", $1); }", "{ printf(\"%d\\n\", $1); int *p = 0; *p = 1; }"));
    assertThat(compare(FEATURES).out())
        .contains("the compiler crashed", "my.y:11, in yyparse: a NULL pointer is used")
        .containsPattern("printed: +\\d+\n")
        .doesNotContain("option");
    Processes.check("sh", "-c", "cd \"$0\" && " + STEPS, folder);
    assertThat(compare(FEATURES, "--tutorial=3", "--compiler=./mine").out())
        .contains("build with `-g -fsanitize=address");
  }

  @Test
  void aLeakIsNoFault() throws Exception {
    write("my.y", GRAMMAR.replace("$$ = $2;", "$$ = $2; *(volatile char *) malloc(99) = 0;"));
    assertThat(compare(FEATURES, "--build", STEPS + " -fsanitize=address").out())
        .contains("All is well");
  }

  @Test
  void watchRunsAgainAfterASave(@TempDir Path elsewhere) throws Exception {
    write("my.y", GRAMMAR.replace("$$ = $2;", "$$ = oops;"));
    Path log = elsewhere.resolve("log");
    Process watcher =
        new ProcessBuilder(command(FEATURES, "--watch"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Processes.await(() -> !watcher.isAlive() || contentOf(log.toFile()).contains("Watching"));
      write("my.y", GRAMMAR);
      Processes.await(() -> !watcher.isAlive() || contentOf(log.toFile()).contains("All is well"));
      assertThat(log).content().containsSubsequence("the build failed", "Watching", "All is well");
    } finally {
      watcher.destroy();
    }
  }

  @Test
  void aConflictWithAnEmptyRuleShowsBothRules() throws Exception {
    write("my.y", GRAMMAR.replace("line: e {", "line: {;} e ',' line | e {"));
    assertThat(compare(FEATURES).out())
        .containsPattern("reduce  \\$?@1: %empty \\.")
        .containsPattern("shift   e: \\. ");
  }

  @Test
  void aLexerIsNotJudgedByAnotherInItsFolder() throws Exception {
    write(
        "lexer.l",
        "%%\n[0-9]+ printf(\"NATURAL(%s)\\n\", yytext);\n[a-z]+ printf(\"IDENTIFIER(%s)\\n\", yytext);\n");
    write("later.l", "%X NOTE\n%%\n");
    assertThat(compare("--features=literals", "lexer.l").out()).contains("on tutorial 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/usr/bin/ld: cannot find -ll: No such file | cannot find the library -ll",
        "ld: library not found for -lfl | -ll on macOS",
        "ld: library 'fl' not found | remove -lfl from the build",
        "xcode-select: note: No developer tools were found | xcode-select --install"
      })
  void whatAnotherSystemLacksIsNamed(String message, String advice) throws Exception {
    write("build.sh", "echo \"" + message + "\" >&2; exit 1\n");
    assertThat(compare().err()).contains(advice);
  }

  @Test
  void aConflictIsSeenInTheWordsOfApplesBison() throws Exception {
    write("build.sh", "echo 'my.y: conflicts: 4 shift/reduce' >&2; " + STEPS + "\n");
    assertThat(compare(FEATURES).out()).contains("conflicts: 4 shift/reduce");
  }

  @Test
  void theProjectsExecutableIsNotTakenForATutorial() throws Exception {
    write("build.sh", STEPS + " && cp mine jucompiler\n");
    assertThat(compare(FEATURES).out()).contains("Testing `./mine`", "All is well");
  }

  @Test
  void aMakefileThatRunsPetitcIsNotStartedAgain(@TempDir Path outside) throws Exception {
    String petitc = Processes.petitcOnTheJvm().stream().map(Shell::quote).collect(joining(" "));
    String log = "echo ran >>'" + outside.resolve("log") + "'";
    write("Makefile", "all:\n\t%s\n\t%s\n\t%s compare\n".formatted(log, STEPS, petitc));
    assertThat(compare(FEATURES).out()).contains("a later step of it failed", "All is well");
    assertThat(outside.resolve("log")).hasContent("ran");
  }

  @Test
  void anErrorOfZipIsNotACompileError() throws Exception {
    write("Makefile", "all:\n\t" + STEPS + "\n\techo 'zip error: Nothing to do!' >&2; exit 12\n");
    assertThat(compare(FEATURES).out()).contains("a later step of it failed", "All is well");
  }
}
