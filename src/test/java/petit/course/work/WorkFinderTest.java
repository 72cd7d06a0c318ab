package petit.course.work;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.Workspace;
import petit.testing.Tools;

/** Each lexer here prints its own path. So a test sees what was really built. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class WorkFinderTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final CompilerOptions OPTIONS = new CompilerOptions("", null, LIMIT, LIMIT, 1);
  private static final String LEXER =
      "%%option noyywrap\n%%%%\n%%%%\nint main(void) { puts(\"%s\"); }\n";
  private static final String GRAMMAR =
      "%{\nint yylex(void);\nvoid yyerror(const char *s) {}\n%}\n%%\ns:;\n";

  @TempDir Path top;
  private final List<String> notes = new ArrayList<>();
  private Workspace workspace;
  private TestHarness harness;

  @BeforeEach
  void needTheTools() throws IOException {
    for (String tool : List.of("flex", "bison", "cc", "make")) {
      Tools.need(tool);
    }
    workspace = new Workspace(System.getenv());
    harness = TestHarness.in(workspace, System.getenv());
    Files.createDirectory(top.resolve(".git"));
  }

  @AfterEach
  void removeTheBuilds() {
    workspace.close();
  }

  private WorkFinder finder(String goal) {
    int number = goal.charAt(goal.length() - 1) - '0';
    return OPTIONS.finder(
        goal.startsWith("meta") ? Goal.project(number) : Goal.tutorial(number), harness);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    Files.writeString(top.resolve(name), text);
  }

  /** See layouts.csv for the notation. */
  private void layOut(String files, String steps) throws IOException {
    for (String file : files.split(" +", -1)) {
      String name = file.replace("!", "");
      String text = name.endsWith(".y") ? GRAMMAR : LEXER.formatted(name);
      write(
          name,
          name.endsWith("Makefile") ? "all:\n\t:\n" : text + (file.endsWith("!") ? "oops" : ""));
    }
    if (steps != null) {
      String commands = steps.replaceAll("(\\S+)>(\\S+)", "flex $1 && cc -o $2 lex.yy.c");
      write("Makefile", "all:\n\t" + commands.replace(" / ", "\nother:\n\t") + "\n");
    }
  }

  private String lexerOf(Work work) throws IOException {
    try {
      Build build = OPTIONS.builder(harness).build(work);
      return build.builder().run(build.compiler(it -> true), build.folder()).out().strip();
    } catch (BuildException e) {
      return e.getMessage().contains("oops") ? "error" : "nothing";
    }
  }

  private String lexersOf(List<Work> works) throws IOException {
    StringBuilder names = new StringBuilder();
    for (Work work : works) {
      names.append(' ').append(lexerOf(work));
    }
    return names.isEmpty() ? null : names.substring(1);
  }

  @ParameterizedTest(name = "{0}: {1}: {2}")
  @CsvFileSource(resources = "/course/layouts.csv", delimiter = '|')
  void theStudentAndTheTeacherTestTheSameLexer(
      String goal, String files, String steps, String choices, String rivals) throws Exception {
    layOut(files, steps);
    WorkFinder finder = finder(goal);
    List<Work> found = finder.below(top);
    assertThat(lexersOf(found)).isEqualTo(choices);
    assertThat(lexersOf(finder.rivals(top, found))).as("rivals").isEqualTo(rivals);
    if (found.size() == 1) {
      assertThat(finder.around(top, List.of(), notes::add).recipes())
          .isEqualTo(found.get(0).recipes());
    } else {
      assertThatThrownBy(() -> finder.around(top, List.of(), notes::add))
          .hasMessageContaining("several");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "src, src/jucompiler.l, src/jucompiler.l>a, make",
    "src, src/jucompiler.l lexer.l, cd src && *.l>a, make",
    "src, src/jucompiler.l jucompiler.l, src/jucompiler.l>a, make",
    "src, src/jucompiler.l jucompiler.l, jucompiler.l>a && cp jucompiler.l src, flex",
    "src, src/jucompiler.l lexer.l, echo src, flex",
    "src/front, src/front/jucompiler.l, src/front/*.l>a, make",
    "meta2, meta1/jucompiler.l meta2/jucompiler.l, meta1/*.l>a / meta2/*.l>a, flex",
    "meta2, meta1/jucompiler.l meta2/jucompiler.l, meta1/*.l>a && meta2/*.l>b, make",
    "meta2, meta1/jucompiler.l! meta2/jucompiler.l, meta1/*.l>a && meta2/*.l>b, flex"
  })
  void theMakefileAboveIsUsedIfItBuildsTheCurrentFolder(
      String here, String files, String steps, String command) throws Exception {
    layOut(files, steps);
    Work work = finder("meta0").around(top.resolve(here), List.of(), notes::add);
    assertThat(lexerOf(work)).isEqualTo(here + "/jucompiler.l");
    assertThat(OPTIONS.builder(harness).build(work).command()).startsWith(command);
    assertThat(lexersOf(finder("meta0").from(top.resolve(here), top)))
        .isEqualTo(here + "/jucompiler.l");
  }

  @Test
  void aMakefileAboveThatDoesNotNameTheFolderIsNotRun(@TempDir Path outside) throws Exception {
    layOut("one/a.l two/a.l", "touch '" + outside + "/ran' # one");
    assertThat(lexerOf(finder("meta0").around(top.resolve("one"), List.of(), notes::add)))
        .isEqualTo("one/a.l");
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void noMakefileIsRunOnlyToListTheChoices(@TempDir Path outside) throws Exception {
    layOut("one/a.l one/b.l two/a.l", null);
    write("one/Makefile", "all:\n\ttouch '" + outside + "/ran'\n");
    assertThatThrownBy(() -> finder("meta0").around(top, List.of(), notes::add))
        .hasMessageEndingWith("with cd:\n  one\n  two");
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void theOnlyCompilerIsBuiltOnce(@TempDir Path outside) throws Exception {
    layOut("src/a.l src/a.y", "echo ran | tee -a '" + outside + "/log' && src/a.l>a");
    assertThat(lexerOf(finder("meta0").around(top, List.of(), notes::add))).isEqualTo("src/a.l");
    assertThat(outside.resolve("log")).hasContent("ran");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O2 -s", "-Wall -Werror -Wno-unused-function -std=gnu89", "-O2 -flto"})
  void theReportNamesWhatTheMakefileBuilt(String flags) throws Exception {
    layOut(
        "lexer/a.l parser/a.y old/a.l",
        "bison parser/a.y && flex lexer/a.l && cc " + flags + " *.c && rm *.c");
    write("lexer/a.l", "%option noyywrap\r\n%%\r\n%%\r\nint main(void) { return 0; }\r\n");
    Build build =
        OPTIONS.builder(harness).build(finder("meta0").around(top, List.of(), notes::add));
    assertThat(build.how()).isEqualTo("with `make -B` from lexer/a.l, parser/a.y");
    assertThat(build.mayUse("old/a.l")).isFalse();
    assertThat(build.folder().resolve("lexer/a.l"))
        .hasSameBinaryContentAs(top.resolve("lexer/a.l"));
  }

  @Test
  void eachRivalHasANameOfItsOwn() throws Exception {
    layOut("jucompiler.l old/jucompiler.l src/jucompiler.l", "src/*.l>a");
    WorkFinder finder = finder("meta0");
    List<Work> found = finder.below(top);
    assertThat(found).map(Work::name).containsExactly(".");
    assertThat(finder.rivals(top, found).stream().map(Work::name).collect(joining(" ")))
        .isEqualTo("jucompiler.l old");
  }

  @Test
  void theStudentIsToldOfTheCompilersThatWerePassedOver() throws Exception {
    layOut("meta1/jucompiler.l meta2/jucompiler.l p3/calc.l", "meta1/*.l>a / meta2/*.l>a");
    finder("meta0").around(top, List.of(), notes::add);
    finder("meta2").around(top, List.of(), notes::add);
    assertThat(notes).containsExactly("to test another compiler, go to its folder: meta2");
  }
}
