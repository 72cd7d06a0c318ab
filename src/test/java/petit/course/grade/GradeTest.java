package petit.course.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Solutions;
import petit.testing.Tools;

/** {@code petitc grade}, on classes whose submissions are two shell scripts. */
class GradeTest {
  @TempDir Path folder;

  private Path classFolder() {
    return folder.resolve("class");
  }

  private void submit(String name, String build, String compiler) throws Exception {
    Path own = Files.createDirectories(classFolder().resolve(name));
    Files.writeString(own.resolve("build"), build);
    Files.writeString(own.resolve("run"), compiler);
  }

  private Outcome grade(Cli cli, Object... more) {
    Stream<Object> words =
        Stream.of(
            "grade",
            "--build=sh build",
            "--compiler=sh run",
            "--random=0",
            "--no-sandbox",
            classFolder());
    return cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  private Outcome gradeCalculators(Object... more) {
    return grade(
        petitc(),
        Stream.concat(Stream.of("--tutorial=3", "--features=literals,lists"), Stream.of(more))
            .toArray());
  }

  @Test
  void aBrokenSubmissionDoesNotAffectTheOthers() throws Exception {
    String right = Solutions.command(3, "");
    submit("a right", "echo changed >run.log", right);
    submit("b faulty", "", Solutions.command(3, "no-lists"));
    submit("c broken build", "echo 'calc.y:3: oops' >&2; exit 2", right);
    submit("d slow build", "sleep 1000", right);
    submit("e hangs", "", "sleep 1000");
    submit("f floods", "", "yes");
    submit("g no program", "", "./calc");
    submit("h rejects all", "", "echo 'Line 1, column 3: error'");
    submit("i removes itself", "rm -r \"$PWD\"", right);
    Files.writeString(classFolder().resolve("j.zip"), "PK\3\4");
    Path reports = folder.resolve("reports");
    Outcome outcome =
        gradeCalculators("--timeout=1", "--build-timeout=2", "--jobs=3", "--reports", reports);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().lines())
        .containsExactly(
            "submission,status,score,literals,lists",
            "a right,graded,100,100,100",
            "b faulty,graded,57,100,14",
            "c broken build,did-not-build,0,0,0",
            "d slow build,did-not-build,0,0,0",
            "e hangs,timed-out,0,0,0",
            "f floods,graded,0,0,0",
            "g no program,did-not-run,0,0,0",
            "h rejects all,graded,0,0,0",
            "i removes itself,did-not-run,0,0,0",
            "j,bad-archive,0,0,0");
    assertThat(outcome.err()).contains("j: refused: j.zip: it is not a whole zip file");
    assertThat(reports.resolve("b faulty.txt"))
        .content()
        .startsWith("b faulty, tutorial 3: graded, 57 out of 100")
        .contains("Exercise 3.3");
    assertThat(reports.resolve("c broken build.txt"))
        .content()
        .contains("status 2", "calc.y:3: oops");
    assertThat(classFolder().resolve("a right/run.log")).doesNotExist();
  }

  @Test
  void aSubmissionThatRunsOutOfSpaceIsTriedAgainAlone() throws Exception {
    String full = "{ echo 'cc: No space left on device'; exit 1; }";
    submit("always", full, "");
    submit(
        "once",
        "mkdir '" + folder.resolve("tried") + "' && " + full + "; true",
        Solutions.command(3, ""));
    assertThat(gradeCalculators("--jobs=2").out())
        .contains("always,did-not-build", "once,graded,100");
  }

  @Test
  void namesAreEscapedAndThePageCountsMistakes() throws Exception {
    for (String name : List.of("=1+1", "<img src=x>, \"Zé\"")) {
      submit(name, "", Solutions.command(3, "no-lists"));
    }
    Path csv = folder.resolve("marks.csv");
    Path page = folder.resolve("class.html");
    assertThat(gradeCalculators("--csv", csv, "--html", page, "--weights=lists=3").status())
        .isZero();
    assertThat(Files.readString(csv))
        .startsWith("\uFEFFsubmission,")
        .contains("\r\n'=1+1,graded,35,100,14\r\n", "\r\n\"<img src=x>, \"\"Zé\"\"\",graded,35,");
    assertThat(Files.readString(page))
        .contains("&lt;img src=x&gt;", "3.3, expressions separated by commas<td class=number>2")
        .doesNotContain("<img", "<script", "http:", "https:");
  }

  @ParameterizedTest
  @CsvSource({
    "--csv, ana/run, 2",
    "--html, new.zip, 2",
    "--reports, reports, 2",
    "--out-dir, marks, 2",
    "--csv, ../no/where, 3",
    "--csv, marks.csv, 0"
  })
  void noOutputChangesASubmission(String option, String file, int status) throws Exception {
    submit("ana", "", "true");
    assertThat(gradeCalculators(option, classFolder().resolve(file)).status()).isEqualTo(status);
    assertThat(classFolder().resolve("ana/run")).hasContent("true");
  }

  @Test
  void aTerminalShowsTheProgress() throws Exception {
    submit("ana", "", "true");
    assertThat(grade(petitc().onTerminal(), "--tutorial=3", "--features=literals").err())
        .contains("grading: 1 of 1")
        .contains("\r\u001B[K\nTo check by hand");
  }

  @Test
  void aClassThatIsMissingOrEmptyIsAnError() throws Exception {
    assertThat(gradeCalculators().err()).contains("cannot read", "no such file");
    Files.createDirectory(classFolder());
    assertThat(gradeCalculators().err()).contains("holds no submission");
  }

  @Test
  void causesAreLookedForOnlyIfSomeoneWillReadThem() throws Exception {
    Path runs = folder.resolve("runs");
    submit("ana", "", "echo >>'" + runs + "'; " + Solutions.command(3, "no-lists"));
    Outcome marksOnly = gradeCalculators();
    long runsForMarks = Files.size(runs);
    Files.delete(runs);
    assertThat(gradeCalculators("--reports", folder.resolve("reports"))).isEqualTo(marksOnly);
    assertThat(Files.size(runs)).isGreaterThan(runsForMarks);
  }

  @Test
  void aReportExplainsPassesThatEarnNothing() throws Exception {
    submit("ana", "", "echo 'Line 1, column 3: error'");
    Path reports = folder.resolve("reports");
    assertThat(grade(petitc(), "--tutorial=4", "--reports", reports).err())
        .contains("ana: ", "(graded, 0)");
    assertThat(reports.resolve("ana.txt")).content().contains("0 out of 100", "They earn no marks");
  }

  @Test
  void theSandboxStaysOnWithTheTeachersOwnCommands() throws Exception {
    Tools.needSandbox();
    Path notes = Files.writeString(folder.resolve("notes"), "mine");
    submit("ana", "echo changed >'" + notes + "'; true", "read e; echo $(($e))");
    Outcome outcome =
        petitc()
            .run(
                "grade",
                "--build=sh build 2>/dev/null",
                "--compiler=/bin/sh run | sed /var/d",
                "--tutorial=3",
                "--features=literals",
                classFolder());
    assertThat(outcome.out()).contains("ana,graded,100");
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOP/my-tool",
        "sh 'TOP/my-tool'",
        "cc -ITOP a.c",
        "timeout 5 my-tool -t",
        "sh -c '/bin/sh TOP/my-tool'",
        "make CC=my-tool",
        "sh ~/run",
        "$TOOLS/run",
        "cat >TOP/new.log"
      })
  void aCommandThatNeedsWhatTheSandboxHidesStopsTheRun(String command) throws Exception {
    Tools.needSandbox();
    submit("ana", "", "true");
    Files.writeString(folder.resolve("my-tool"), "").toFile().setExecutable(true);
    Outcome outcome =
        petitc()
            .with("PATH", System.getenv("PATH") + ":" + folder)
            .with("HOME", folder)
            .with("TOOLS", folder)
            .run(
                "grade",
                "--tutorial=3",
                "--compiler",
                command.replace("TOP", folder.toString()),
                classFolder());
    assertThat(outcome.err()).contains("the sandbox hides ");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void makeBuildsAScriptThatWasHandedInAgain() throws Exception {
    submit("ana", "make", Solutions.command(3, ""));
    Files.writeString(classFolder().resolve("ana/Makefile"), "run: run.c\n\tcc -o run run.c\n");
    Files.writeString(classFolder().resolve("ana/run.c"), "this is not C");
    assertThat(gradeCalculators().out()).contains("ana,did-not-build");
  }

  @Test
  void aTeachersProgramIsNotInTheStudentsReport() throws Exception {
    submit("ana", "", "read e; case $e in *31337*) echo 5;; *) echo $(($e));; esac");
    Path programs = Files.createDirectory(folder.resolve("programs"));
    Files.writeString(programs.resolve("secret.pt"), "31337\n");
    Path out = folder.resolve("out");
    assertThat(gradeCalculators("--programs", programs, "--out-dir", out).status()).isZero();
    assertThat(out.resolve("reports/ana.txt"))
        .content()
        .containsPattern("0/1 .* files")
        .doesNotContain("31337", "secret", folder.toString());
    gradeCalculators("--programs", programs, "--out-dir", out, "--show-cases");
    assertThat(out.resolve("reports/ana.txt")).content().contains("secret.pt");
  }

  @Test
  void anInvalidProgramOfTheTeachersStopsTheRun() throws Exception {
    submit("ana", "", "true");
    Path program = Files.writeString(folder.resolve("a.pt"), "main(integer i) = (1\n");
    Outcome outcome = grade(petitc(), "--tutorial=4", "--programs", program);
    assertThat(outcome.err()).contains("a.pt is invalid", "Nobody was marked");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }
}
