package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Tutorials, limits and reports, with shell commands standing in for compilers. */
class CompareTest {
  @TempDir Path folder;

  private Outcome compareOne(String program, String compiler, int tutorial, Object... more)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a<&\".pt"), program);
    Stream<Object> words =
        Stream.of(
            "compare", "--features=none", "--tutorial", tutorial, "--compiler", compiler, file);
    return petitc()
        .with("TMPDIR", Files.createDirectories(folder.resolve("tmp")))
        .run(Stream.concat(words, Stream.of(more)).toArray());
  }

  private Outcome compareTokens(String compiler, Object... more) throws IOException {
    return compareOne("x", compiler, 2, more);
  }

  @Test
  void listingsMayDifferInLineEnds() throws IOException {
    assertThat(compareTokens("printf 'IDENTIFIER(x) \\r\\n\\n'").status()).isZero();
    assertThat(compareTokens("echo 'ID(x)'").out())
        .containsPattern("-IDENTIFIER\\(x\\)\n +\\+ID\\(x\\)\n");
  }

  @Test
  void theCalculatorGetsABareExpression() throws IOException {
    String shell = "read e; echo $(($e))";
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=3",
                    "--features=literals,arithmetic",
                    "--random=0",
                    "--compiler",
                    shell)
                .status())
        .isZero();
    assertThat(compareOne("f(integer n) = 1 + 7 - 2", "echo 0", 3).out())
        .containsPattern("program:  [1-9]\n");
  }

  @ParameterizedTest
  @CsvSource({
    "echo syntax error, 0",
    "grep -q integer || exit 255, 0",
    "exit 255, 1",
    "true, 1",
    "echo nope >&2, 0",
    "echo syntax error; echo Program, 0",
    "echo syntax error; kill -SEGV $$, 0",
    "echo Program, 1",
    "printf \"Program\\n__Function\\n\", 1",
    "kill -SEGV $$, 1"
  })
  void anInvalidProgramMustBeRejected(String compiler, int status) throws IOException {
    assertThat(compareOne("f(", compiler, 4).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "kill -SEGV $$, the compiler crashed",
    "yes, the compiler printed more than 16 MiB",
    "yes >&2, the compiler printed more than 16 MiB",
    "sleep 1000, the compiler did not finish in time"
  })
  void aCompilerThatCrashesHangsOrFloodsFails(String compiler, String sentence) throws IOException {
    Outcome outcome = compareTokens(compiler, "--timeout=2");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("): " + sentence).hasSizeLessThan(2000);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "br label %loop, did not finish in time",
    "call i32 @_write(i32 1) br label %loop, printed more than 16 MiB",
    "call i32 @main() br label %loop, filled its stack",
    "call i32 @_missing() ret i32 0, does not link"
  })
  void aProgramThatHangsFloodsOrDoesNotLinkFails(String code, String sentence) throws IOException {
    Tools.need("llc");
    String module =
        "declare i32 @_write(i32) declare i32 @_missing()\ndefine i32 @main() { br label %loop\nloop: "
            + code
            + " }";
    String compiler = "echo '" + module + "'";
    assertThat(
            compareOne(
                    "main(integer i) = 0",
                    compiler,
                    6,
                    code.contains("@") ? "--timeout=60" : "--timeout=1")
                .out())
        .contains(sentence);
  }

  @Test
  void noProcessIsLeftBehind() throws Exception {
    Tools.need("setsid");
    Path started = folder.resolve("started");
    Outcome outcome =
        compareTokens("(sleep 86399 & echo $! >> '" + started + "'); echo 'IDENTIFIER(x)'");
    assertThat(outcome.status()).isZero();
    assertThat(Files.readAllLines(started)).isNotEmpty();
    for (String pid : Files.readAllLines(started)) {
      // A killed process stays in the table until it is reaped, but it has no command any more.
      Processes.await(
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isEmpty());
    }
  }

  @Test
  void junitXmlEscapesSpecialCharacters() throws Exception {
    Path report = folder.resolve("report.xml");
    compareTokens("printf ']]><b>&\\033\\000\\357\\277\\277'", "--junit", report);
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(xml.getDocumentElement().hasAttribute("skipped")).isFalse(); // Jenkins refuses it.
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("]]><b>&<U+001B><U+0000>?");
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .endsWith("a<&\".pt");
  }

  @ParameterizedTest
  @CsvSource({"--junit, a.in", "--junit, a.pt", "--gradescope, a.in", "--junit, lexer"})
  void aReportNeverReplacesAnInput(String option, String target) throws IOException {
    for (String name : List.of("a.pt", "a.in", "lexer")) {
      Files.writeString(folder.resolve(name), "mine");
    }
    Object compiler = folder.resolve("lexer");
    Outcome outcome =
        petitc()
            .run(
                "compare",
                "--tutorial=1",
                "--compiler",
                compiler,
                option,
                folder.resolve(target),
                folder);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(folder.resolve(target)).hasContent("mine");
  }

  @Test
  void aRunWithNoProgramsIsAUsageError() throws IOException {
    Outcome outcome = compareOne("f(integer n) = n", "true", 3);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("nothing to try", "it does not suit this stage");
  }

  @Test
  void aTypoInAnOwnProgramGetsAWarning() throws IOException {
    assertThat(compareOne("f(integer n) = m", "exit 1", 5).err())
        .startsWith("petitc: warning: ")
        .contains("tests only that the compiler rejects it", "column 16: undeclared variable `m`");
    Files.writeString(folder.resolve("a<&\".expected"), "an error");
    assertThat(compareOne("f(integer n) = m", "exit 1", 5).err()).isEmpty();
  }

  @Test
  void printingNothingIsNotARejection() throws IOException {
    Tools.need("llc");
    assertThat(
            petitc().run("compare", "--tutorial=6", "--features=errors", "--compiler=true").out())
        .containsPattern("total +0/12\n");
    String refusedByLlc = "echo 'define i32 @main() { ret i32 %x }'";
    assertThat(compareOne("main(integer i) = x", refusedByLlc, 6).out())
        .contains("an invalid program was accepted");
  }

  @Test
  void testingStopsIfTheCompilerNeverFinishes() {
    Outcome outcome =
        petitc().run("compare", "--tutorial=1", "--timeout=1", "--compiler=sleep 1000");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).startsWith("The compiler never finished").contains("not run");
  }

  @Test
  void progressShowsOnlyOnATerminal() {
    Object[] words = {"compare", "--tutorial=2", "--features=literals", "--compiler=true"};
    assertThat(petitc().run(words).err()).isEmpty();
    assertThat(petitc().onTerminal().run(words).err())
        .contains("trying programs: 7 of 7")
        .endsWith("\r\u001B[K");
  }

  @Test
  void aMissingCompilerIsAnEnvironmentError() throws IOException {
    Outcome outcome = compareTokens("./no-such-compiler");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).startsWith("petitc: error: cannot run the compiler");
  }

  @Test
  void featuresCanBeAddedAndTakenAway() {
    String report =
        petitc()
            .run(
                "compare",
                "--tutorial=2",
                "--random=0",
                "--features",
                "-strings,+memory",
                "--compiler=true")
            .out();
    assertThat(report)
        .contains("2.1  comments", "memory, which")
        .doesNotContain("2.2  strings", "names, which");
  }

  @Test
  void theTutorialOfACommandComesFromWhatItPrints() {
    Outcome calculator =
        petitc().run("compare", "--features=literals", "--compiler=read e; echo $(($e))");
    assertThat(calculator.out()).startsWith("Tutorial 3:");
    Outcome silent = petitc().run("compare", "--compiler=true");
    assertThat(silent.err()).contains("give --tutorial N");
    assertThat(silent.status()).isEqualTo(2);
  }
}
