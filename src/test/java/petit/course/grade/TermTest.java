package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Processes;

/** A class through a term: appeals, late work, interrupted runs and Moodle's worksheet. */
@Execution(ExecutionMode.CONCURRENT)
class TermTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAClass() throws IOException {
    for (int i = 0; i < 8; i++) {
      write("cases/" + i + ".c", i + "\n");
      write("cases/" + i + ".out", i + "\n");
    }
    submit("ana", "cat");
    submit("rui", "tr 0-2 x");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void submit(String name, String script) throws IOException {
    write("class/" + name + "/run.sh", script + "\n");
  }

  private List<String> words(Object... more) {
    return Stream.concat(
            Stream.of(
                "grade",
                "--no-sandbox",
                "--compiler=sh run.sh",
                "--tests",
                folder.resolve("cases"),
                folder.resolve("class")),
            Stream.of(more))
        .map(String::valueOf)
        .toList();
  }

  private Outcome grade(Object... more) {
    return petitc().run(words(more).toArray());
  }

  private Object[] into(String name, Object... more) throws IOException {
    Path out = Files.createDirectories(folder.resolve(name));
    return Stream.concat(
            Stream.of(
                "--csv",
                out.resolve("m.csv"),
                "--html",
                out.resolve("p.html"),
                "--reports",
                out.resolve("r")),
            Stream.of(more))
        .toArray();
  }

  @Test
  void aTermEndsWithTheFilesOfOneCleanRun() throws Exception {
    assertThat(grade(into("term")).status()).isZero();

    Path started = folder.resolve("started");
    submit("rui", "touch '" + started + "'; sleep 600");
    List<String> command = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
    command.addAll(words(into("term", "--jobs=1", "--timeout=600")));
    Process interrupted = new ProcessBuilder(command).start();
    Processes.await(() -> Files.exists(started) || !interrupted.isAlive());
    interrupted.toHandle().destroy();
    assertThat(new String(interrupted.getErrorStream().readAllBytes(), UTF_8))
        .contains("rui: keeps the mark of an earlier run");
    assertThat(folder.resolve("term/m.csv")).content().contains("ana,graded,100", "rui,graded,62");

    submit("rui", "tr 0 x");
    assertThat(grade(into("term", "--only", "rui")).status()).isZero();
    submit("eva <late>", "true");
    assertThat(grade(into("term", "--only", "eva <late>")).status()).isZero();

    grade(into("clean"));
    for (String file : List.of("m.csv", "p.html", "r/ana.txt", "r/rui.txt", "r/eva _late_.txt")) {
      assertThat(folder.resolve("term/" + file))
          .hasSameBinaryContentAs(folder.resolve("clean/" + file));
    }
    assertThat(folder.resolve("term").toFile().list()).hasSize(3);
  }

  @Test
  void onlyWorksWithTheFilesOfVersion1() throws Exception {
    Path csv =
        write(
            "old/m.csv",
            "\uFEFFsubmission,status,score,cases\r\nana,graded,12,12\r\nrui,did-not-build,0,0\r\n");
    Path page = write("old/p.html", "<p>an earlier page");
    assertThat(grade(into("old", "--only=rui")).err()).contains("p.html: is left as it was");
    assertThat(csv)
        .content()
        .isEqualTo(
            "\uFEFFsubmission,status,score,cases\r\nana,graded,12,12\r\nrui,graded,62,62\r\n");
    assertThat(page).hasContent("<p>an earlier page");
    assertThat(grade("--only=riu").err()).contains("did you mean `rui`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "submission,status,score,other\nana,graded,1,1\n",
        "submission,status,score,cases\ngone,graded,1,1\n"
      })
  void anEarlierFileThatWouldLoseAMarkIsKept(String earlier) throws Exception {
    Path csv = write("m.csv", earlier);
    assertThat(grade("--csv", csv).err()).contains("kept as " + csv + ".old");
    assertThat(folder.resolve("m.csv.old")).content().isEqualTo(earlier);
    assertThat(csv).content().hasLineCount(3);
  }

  @Test
  void aScoreIsRoundedOnceAndExplained() throws Exception {
    Files.move(folder.resolve("class/rui"), folder.resolve("class/uc2021123456_uc2021654321"));
    Outcome outcome = grade("--out-of=20", "--per-student", "--reports", folder.resolve("r"));
    assertThat(outcome.out().lines())
        .containsExactly(
            "submission,status,score,cases,grade",
            "ana,graded,100,100,20.00",
            "uc2021123456,graded,62,62,12.50",
            "uc2021654321,graded,62,62,12.50");
    assertThat(outcome.err()).contains("ana: has no student number");
    assertThat(folder.resolve("r/uc2021123456_uc2021654321.txt"))
        .content()
        .contains("5/8  weight 1", "Marked by petitc ");
  }

  private Outcome withWorksheet(String text) throws IOException {
    submit("Eva Dias_11_assignsubmission_file", "tr 0-2 x");
    return grade("--worksheet", write("w.csv", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", ":", "\t"})
  void aWorksheetMayHaveAnyLanguageAndNoDecimals(String separator) throws Exception {
    Outcome outcome =
        withWorksheet(
            "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Änderbar\nTeilnehmer/in11,Eva Dias,da,18,20,Ja\n"
                .replace(",", separator));
    assertThat(outcome.out()).contains("da,12.50,20,Ja".replace(",", separator));
    assertThat(outcome.err())
        .contains("Eva Dias: the grade in the worksheet goes down, from 18 to 12.50");
  }

  @Test
  void aLockedGradeIsListedAndBlindMarkingWorks() throws Exception {
    assertThat(
            withWorksheet(
                    "Identifier,Status,Grade,Maximum Grade,Grade can be changed\nParticipant 11,Submitted,,20.00,No\n")
                .err())
        .contains("Participant 11: Moodle has locked the grade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Marks\\nId,Name,Grade,Maximum Grade\\nP 1,A,,20 | line 1 does not have the headings",
        "Marks,,,\\nId,Name,Grade,Maximum Grade\\nP 1,A,,20 | line 1 does not have the headings",
        "Id,Name,Grade,Maximum Grade\\nP 1,A,,20\\nP 2,B,,twenty | line 3 has `twenty`",
        "Id,Name,Grade,Maximum Grade\\nP 1,A,,20\\n\\nP 2,B,,x | line 4 has `x`",
        "Id,Name,Grade,Maximum Grade\\nP 1,A,20\\nP 2,B,,20 | line 2 has 3 cells"
      })
  void aBadWorksheetIsNamedByItsLine(String text, String message) throws Exception {
    assertThat(withWorksheet(text.replace("\\n", "\n")).err())
        .contains(message)
        .doesNotContain("scale");
  }

  @Test
  void onlyKeepsFeedbackAndGradesThatHaveChangedInMoodle() throws Exception {
    String sheet =
        "Identifier,Full name,Grade,Maximum Grade,Last modified (grade),Feedback comments\nP 1,ana,%s,20,%s,\nP 2,rui,,20,-,\n";
    Path csv = folder.resolve("m.csv");
    grade("--csv", csv, "--worksheet", write("w.csv", sheet.formatted("", "-")));
    write("m.csv", Files.readString(csv).replace("20.00,20,-,", "20.00,20,-,well done"));
    submit("rui", "true");
    Outcome again =
        grade(
            "--csv",
            csv,
            "--only=rui",
            "--worksheet",
            write("w.csv", sheet.formatted("15", "Monday")));
    assertThat(csv).content().contains("ana,15,20,Monday,well done");
    assertThat(again.err()).contains("rui: goes down from 12.50 in the earlier run to 0.00");
    assertThat(grade("--csv", csv, "--worksheet", folder.resolve("w.csv")).err())
        .contains("kept as " + csv + ".old");
  }

  @Test
  void aLaterColumnOfNumbersIsNotTheMaximum() throws Exception {
    assertThat(
            withWorksheet(
                    "ID,Name,Status,Note,Max,Änderbar,Text\nT 11,Eva Dias,da,,20,Ja,7\n,,,,,,\n")
                .out())
        .contains("da,12.50,20,Ja,7");
  }

  @Test
  void aLongNameKeepsTheReportNameOfTheRelease() throws Exception {
    submit("z".repeat(60), "cat");
    grade("--reports", folder.resolve("r"));
    assertThat(folder.resolve("r/" + "z".repeat(50) + ".txt")).exists();
  }
}
