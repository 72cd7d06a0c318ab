package petit.course.work;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.ToolSearch;
import petit.testing.Tools;

/** The student and the teacher test the same thing, or the teacher sees the student's choice. */
class WorkFinderTest {
  @TempDir Path top;

  @BeforeEach
  void needTheTools() throws IOException {
    for (String tool : List.of("flex", "cc", "make")) {
      Tools.need(tool);
    }
  }

  private WorkFinder finder(String goal) {
    int number = goal.charAt(goal.length() - 1) - '0';
    Duration limit = Duration.ofSeconds(1);
    return new WorkFinder(
        goal.startsWith("meta") ? Goal.project(number) : Goal.tutorial(number),
        new CompilerOptions("", null, limit, limit, 1),
        new ToolSearch(System.getenv()));
  }

  private void write(String files, String makefile) throws IOException {
    for (String name : files.split(" ", -1)) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.writeString(top.resolve(name), name.endsWith("Makefile") ? makefile : "%%\n");
    }
  }

  private String folderOf(Work work) {
    return work.sources().path().equals(top)
        ? "."
        : top.relativize(work.sources().path()).toString();
  }

  @ParameterizedTest
  @CsvSource({
    "meta1, jucompiler.l old/meta1/jucompiler.l, ., . old/meta1",
    "meta1, jucompiler.l meta1/jucompiler.l, ., . meta1",
    "meta1, jucompiler.l meta1/lexer.l, ., . meta1",
    "meta1, jucompiler.l src/jucompiler.l, ., . src",
    "meta1, compiler.l old/jucompiler.l, ., . old",
    "meta1, Makefile jucompiler.l backup/jucompiler.l, ., .",
    "meta2, Makefile jucompiler.l meta2/jucompiler.l, ., . meta2",
    "meta2, Makefile src/jucompiler.l meta2/jucompiler.l, ., . meta2",
    "meta2, Makefile meta1/jucompiler.l meta2/jucompiler.l, meta2, meta2",
    "meta3, Makefile meta2/jucompiler.l meta3/jucompiler.l, ., .",
    "meta0, Makefile meta1/jucompiler.l meta3/jucompiler.l, ., .",
    "meta4, Makefile meta4/src/jucompiler.l, ., .",
    "meta0, Makefile lexer.l examples/wc.l, ., . examples",
    "meta0, Makefile hello.l project/jucompiler.l, ., . project",
    "meta0, lexer.l parser.y src/jucompiler.l, ., . src",
    "tutorial1, Makefile src/jucompiler.l lessons/lexer.l, lessons, lessons",
    "meta0, project/jucompiler.l lessons/ex1.l, project, project",
    "meta0, petit.l project/jucompiler.l, project, project",
    "meta0, petit.l p1/lexer.l, ., . p1",
    "meta0, jucompiler.l lessons/p1/hello.l, ., .",
    "meta1, lexer.l project/jucompiler.l, project, project",
    "meta1, calc.l calc.y project/my.l, project, project",
    "meta1, Makefile lexer.l project/jucompiler.l, project, project",
    "meta1, lexer.l src/jucompiler.l, src, src",
    "meta0, lexer.l src/jucompiler.l, src, src",
    "meta0, tools/Makefile code/jucompiler.l, code, code",
    "tutorial1, lexer.l src/jucompiler.l, ., .",
    "tutorial1, lexer.l ex1/ex1.l, ., . ex1",
    "tutorial4, lexer.l p4/petit.l, p4, p4",
    "tutorial4, course/lexer.l course/calc.l course/p4/petit.l, course/p4, course/p4",
    "tutorial4, petit.l old/p4/petit.l, ., . old/p4",
    "tutorial0, lexer.l p4/petit.l, ., . p4"
  })
  void bothFindTheSameWork(String goal, String files, String student, String teacher)
      throws Exception {
    write(files, "all:\n\tcc -I src -I meta3 meta4/src/a.c\n");
    WorkFinder finder = finder(goal);
    assertThat(folderOf(finder.around(top, List.of()))).isEqualTo(student);
    List<Work> marked = finder.goal().narrow(finder.below(top), Work::name);
    assertThat(marked.stream().map(this::folderOf).collect(joining(" "))).isEqualTo(teacher);
  }

  @ParameterizedTest
  @CsvSource({
    "lexer.l, flex src/jucompiler.l, .",
    "lexer.l, cd src && flex $(NAME).l, .",
    "lexer.l, cd src && zip ../a.zip *, src",
    "jucompiler.l, flex src/jucompiler.l, .",
    "jucompiler.l, flex jucompiler.l && cp jucompiler.l src, src"
  })
  void fromSrcTheMakefileAboveIsUsedIfItBuildsSrc(String beside, String step, String built)
      throws Exception {
    write("Makefile src/jucompiler.l " + beside, "all:\n\t" + step + "\n");
    assertThat(folderOf(finder("meta0").around(top.resolve("src"), List.of()))).isEqualTo(built);
  }

  @ParameterizedTest
  @CsvSource({
    "meta1, flex lexer.l, flex jucompiler.l",
    "tutorial1, flex jucompiler.l && cc -o lexer lex.yy.c, flex lexer.l",
    "meta1, flex lexer.l jucompiler.l, make",
    "meta1, N=jucompiler; flex $N.l lexer.l, make",
    "meta1, flex *.l, make"
  })
  void aMakefileForTheOtherLexerIsNotUsed(String goal, String step, String command)
      throws Exception {
    write("Makefile lexer.l jucompiler.l", "all:\n\t" + step + "\n");
    assertThat(finder(goal).around(top, List.of()).recipes().get(0).command()).startsWith(command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "petitc test meta2",
        "cd meta2 && zip a.zip *",
        "flex meta1/*.l\nmeta2:\n\tflex meta2/*.l"
      })
  void aMakefileThatOnlyMentionsAStageDoesNotBuildIt(String step) throws Exception {
    write("Makefile meta1/jucompiler.l meta2/jucompiler.l", "all:\n\t" + step + "\n");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly("meta1", "meta2");
    assertThat(finder("meta2").below(top)).map(this::folderOf).containsExactly("meta2");
    assertThat(folderOf(finder("meta2").around(top.resolve("meta2"), List.of())))
        .isEqualTo("meta2");
  }

  @Test
  void theProjectsNameOnAnOldLexerDoesNotHideTheWork() throws Exception {
    write("old/jucompiler.l src/compiler.l", "");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly("old", "src");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lexer.l", "src/lexer.l"})
  void aMakefileThatMakesTheProjectShowsWhereItIs(String lexer) throws Exception {
    write(
        "Makefile old/jucompiler.l " + lexer,
        "all:\n\tflex " + lexer + " && cc -o jucompiler lex.yy.c\n");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly(".");
  }

  @ParameterizedTest
  @CsvSource({
    "src/lexer/jucompiler.l src/parser/jucompiler.y, flex src/lexer/*.l && bison src/parser/*.y",
    "src/jucompiler.l p3/calc.l, flex src/jucompiler.l && flex p3/calc.l",
    "src/front/jucompiler.l, SRC=src; flex $SRC/front/jucompiler.l",
    "src/jucompiler.l scripts/build.sh, ./scripts/build.sh",
    "src/jucompiler.l old/jucompiler.l, cmake -B out",
    "src/jucompiler.l meta1/jucompiler.l, flex src/*.l && ./test.sh tests/meta1"
  })
  void aMakefileAtTheTopIsUsedHoweverItReachesTheSources(String files, String step)
      throws Exception {
    write("Makefile " + files, "all:\n\t" + step + "\n");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly(".");
  }

  @Test
  void aLexerInSrcIsNotTakenForATutorials() throws Exception {
    write("meta1/jucompiler.l src/lexer.l", "");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly("meta1", "src");
  }

  @Test
  void srcIsBuiltByHandIfTheMakefileOnlyPacksIt() throws Exception {
    write("Makefile src/jucompiler.l tutorials/p1/lexer.l", "all:\n\tcd src && zip ../a.zip *\n");
    assertThat(finder("meta0").around(top, List.of()).recipes())
        .map(Work.Recipe::command)
        .last()
        .asString()
        .startsWith("flex jucompiler.l");
  }

  @Test
  void aMakefileWithATargetForEachFolderDoesNotHideTheStudentsOwn() throws Exception {
    write(
        "Makefile src/jucompiler.l lessons/lexer.l",
        "all:\n\tflex src/*.l\nother:\n\tflex lessons/*.l\n");
    assertThat(folderOf(finder("tutorial1").around(top.resolve("lessons"), List.of())))
        .isEqualTo("lessons");
    assertThat(finder("tutorial1").below(top)).map(this::folderOf).containsExactly("lessons");
  }

  @Test
  void aMakefileThatOnlyPacksDoesNotChooseBetweenTwoCopies() throws Exception {
    write("Makefile jucompiler.l src/jucompiler.l", "all:\n\tcd src && zip ../a.zip *\n");
    assertThat(finder("meta0").below(top)).map(this::folderOf).containsExactly(".", "src");
  }
}
