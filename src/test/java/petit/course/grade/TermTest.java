package petit.course.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Processes;

/** A class through a term: appeals, late work, interrupted runs and grades set by hand. */
@Execution(ExecutionMode.CONCURRENT)
class TermTest extends ClassFixture {
  @Test
  void aTermEndsWithTheFilesOfOneCleanRun() throws Exception {
    assertThat(mark().status()).isZero();
    Path started = folder.resolve("started");
    submit("ana", "tr 7 x");
    submit("rui", "touch '" + started + "'; sleep 600");
    List<String> command = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
    command.addAll(words("--out-dir", folder.resolve("out"), "--jobs=1", "--timeout=600"));
    Process interrupted = new ProcessBuilder(command).start();
    Processes.await(() -> Files.exists(started) || !interrupted.isAlive());
    interrupted.toHandle().destroy();
    assertThat(new String(interrupted.getErrorStream().readAllBytes(), UTF_8))
        .contains("rui: keeps the mark of an earlier run", "ana: goes down from 100");
    assertThat(marks()).contains("ana,graded,87", "rui,graded,62");

    submit("rui", "tr 0 x");
    assertThat(mark("--timeout=600").err()).contains("1 of 2 submissions are as in the last run");
    submit("eva <late>", "true");
    assertThat(mark("--timeout=600", "--only", "eva <late>").status()).isZero();

    grade("--timeout=600", "--out-dir", folder.resolve("clean"));
    for (String file :
        List.of(
            "marks.csv",
            "class.html",
            "reports/ana.txt",
            "reports/rui.txt",
            "reports/eva _late_.txt")) {
      assertThat(read("out/" + file)).isEqualTo(read("clean/" + file));
    }
    assertThat(folder.resolve("out").toFile().list()).hasSize(4);
  }

  @Test
  void onlyWhatHasChangedIsMarkedAgain() throws Exception {
    Path runs = write("runs", "");
    submit("ana", "echo >>'" + runs + "'; cat");
    mark();
    write("runs", "");
    submit("rui", "cat");
    mark("--out-of=20", "--show-cases");
    assertThat(runs).isEmptyFile();
    assertThat(marks()).contains("rui,graded,100");
    for (Object[] options :
        new Object[][] {
          {"--only=ana"}, {"--timeout=7"}, {"--timeout=7", "--rule=0.c=$COMPILER | cat"}
        }) {
      mark(options);
      assertThat(runs).isNotEmptyFile();
      write("runs", "");
    }
    mark();
    write("cases/0.out", "other\n");
    mark();
    assertThat(marks()).contains("ana,graded,87");
  }

  @Test
  void anAppealsBuildIsRememberedWhileTheSubmissionIsTheSame() throws Exception {
    mark("--build=true");
    mark("--only=rui", "--build=echo cat >run.sh");
    mark("--only=ana", "--build=true");
    write("cases/8.c", "8\n");
    write("cases/8.out", "8\n");
    assertThat(mark("--build=:").err())
        .contains("rui: was marked with --build 'echo cat >run.sh'")
        .doesNotContain("ana: ");
    assertThat(marks()).contains("rui,graded,100");
    mark("--only=rui", "--build=");
    assertThat(marks()).contains("rui,graded,66");
    mark("--only=rui", "--build=echo cat >run.sh");
    submit("rui", "true");
    assertThat(mark("--build=:").err()).contains("rui: has changed, so --build");
    assertThat(marks()).contains("rui,graded,0");
  }

  @Test
  void foldersWithDifferentMarksWaitForTheTeacher() throws Exception {
    for (String name : List.of("eva/final", "eva/rascunho 1", "ivo/a", "ivo/b")) {
      submit(name, name.equals("eva/final") ? "tr 0 x" : "cat");
      write("class/" + name + "/a.l", "");
    }
    assertThat(mark().status()).isOne();
    assertThat(marks()).contains("eva,needs-choice,,\r\n", "ivo,graded,100");
    Outcome typo = mark("--only=eva", "--folder=fnal");
    assertThat(typo.err()).contains("it has: final, rascunho 1");
    assertThat(typo.status()).isEqualTo(2);
    mark("--only=eva", "--folder=final/");
    assertThat(mark("--timeout=9").status()).isZero();
    assertThat(marks()).contains("eva,graded,87");
  }

  @Test
  void aGradeSetByHandIsKeptUntilItIsEmptied() throws Exception {
    mark("--out-of=20");
    edit("out/marks.csv", "ana,graded,100,", "ana,graded,0,");
    edit("out/marks.csv", "12.50\r\n", "17\r\nzé,,50\r\n");
    assertThat(mark("--out-of=20").err())
        .contains("ana: keeps your grade 0 out of 100; petitc gives 20.00")
        .doesNotContain(".old");
    submit("rui", "tr 0 x");
    submit("zé", "cat");
    mark("--out-of=20");
    assertThat(marks())
        .contains("ana,graded,0,100,0.00", "rui,graded,85,87,17\r", "zé,graded,50,100,10.00")
        .hasLineCount(4);
    assertThat(read("out/reports/ana.txt"))
        .startsWith("ana, the project: grade 0.00 out of 20, set by the teacher");
    assertThat(read("out/class.html")).contains("Your grade", "17 out of 20").doesNotContain("`");
    edit("out/marks.csv", ",17\r", ",\r");
    mark("--out-of=20");
    assertThat(marks()).contains("rui,graded,87,87,17.50", "ana,graded,0,");
  }

  @Test
  void aSpreadsheetsWayOfSavingIsNotAnEdit() throws Exception {
    submit("=1", "cat");
    mark("--out-of=20");
    String before = marks();
    write(
        "out/marks.csv",
        "sep=;\ngrade;submission;status;score;cases\n12,5;rui;graded;62;62\n20;ana;graded;100;100\n20;=1;graded;100;100\n");
    assertThat(mark("--out-of=20").err()).doesNotContain("your grade", ".old");
    assertThat(marks()).isEqualTo(before);
    Files.write(folder.resolve("out/marks.csv"), "submission,score\nzé,5\n".getBytes(ISO_8859_1));
    assertThat(mark().err()).contains("CSV UTF-8");
    assertThat(folder.resolve("out/marks.csv")).content(ISO_8859_1).contains("zé,5");
  }

  @Test
  void otherTextInTheCsvIsKeptInACopy() throws Exception {
    mark();
    write("out/marks.csv", "submission,status,score,cases,why\nana,graded,0,100,copied\n");
    assertThat(mark().err()).contains("marks.csv.old");
    assertThat(read("out/marks.csv.old")).contains("copied");
    assertThat(marks()).contains("ana,graded,0,100", "rui,graded,62");
  }

  @Test
  void aGradeDoesNotMoveToAnotherAssessment() throws Exception {
    mark();
    edit("out/marks.csv", "ana,graded,100,", "ana,graded,0,");
    Outcome other =
        petitc()
            .run(
                "grade",
                "--tutorial=3",
                "--out-dir",
                folder.resolve("out"),
                folder.resolve("class"));
    assertThat(other.err()).contains("has grades that you set for the project");
  }

  @Test
  void aNamesakeTakesNeitherTheRowNorTheReport() throws Exception {
    submit("Ana Dias_101_assignsubmission_file", "cat");
    mark();
    edit("out/marks.csv", "Ana Dias,graded,100,", "Ana Dias,graded,7,");
    write(
        "out/reports/Ana Dias.txt",
        (read("out/reports/Ana Dias.txt") + "See me.\n").replace("\n", "\r\n"));
    submit("Ana Dias_100_assignsubmission_file", "tr 0 x");
    mark();
    assertThat(marks())
        .contains("Ana Dias (100),graded,87", "Ana Dias (101),graded,7,")
        .hasLineCount(5);
    assertThat(folder.resolve("out/reports").toFile().list())
        .containsOnly("ana.txt", "rui.txt", "Ana Dias (100).txt", "Ana Dias (101).txt");
    assertThat(read("out/reports/Ana Dias (101).txt"))
        .contains("grade 7 out of 100")
        .endsWith("See me.\n");
    assertThat(mark("--only=100").status()).isZero();
    assertThat(mark("--only=Ana Dias").err()).contains("more than one");
  }

  @Test
  void longNamesNeverShareAReport() throws Exception {
    submit("z".repeat(60), "cat");
    mark();
    assertThat(read("out/reports/" + "z".repeat(50) + ".txt")).contains("z".repeat(60));
    submit("z".repeat(55), "true");
    mark();
    assertThat(folder.resolve("out/reports").toFile().list())
        .hasSize(4)
        .doesNotContain("z".repeat(50) + ".txt");
  }

  @Test
  void aRewrittenReportIsKept() throws Exception {
    mark();
    write("out/reports/rui.txt", "My own words.");
    mark();
    assertThat(read("out/reports/rui.txt")).isEqualTo("My own words.");
    submit("rui", "cat");
    assertThat(mark().err()).contains("old/rui.txt");
    assertThat(read("out/reports/old/rui.txt")).isEqualTo("My own words.");
    assertThat(read("out/reports/rui.txt")).contains("100 out of 100");
  }

  @Test
  void aReportShowsTheCasesOnlyIfAsked() throws Exception {
    write("cases/secret.c", "password\n");
    write("cases/secret.out", "answer\n");
    submit("eva", "cat >&2; exit 127");
    mark("--build=ls " + folder);
    for (String name : List.of("ana", "eva")) {
      assertThat(read("out/reports/" + name + ".txt"))
          .doesNotContain("secret", "password", "answer\n", folder.toString());
    }
    assertThat(read("out/reports/ana.txt")).contains("cases: 8 / 9 (1 wrong answer)");
    mark("--show-cases");
    assertThat(read("out/reports/ana.txt")).contains("secret.c", "-answer");
  }

  @Test
  void aSlipInTheCasesStopsTheRun() throws Exception {
    assertThat(mark("--rule=9.c=cat").err()).contains("no case matches", "Nobody was marked");
    Path lone = write("cases/more/a.c", "");
    assertThat(mark().err()).contains("a.c, which has no a.out");
    Files.delete(lone);
    Files.delete(folder.resolve("cases/3.out"));
    assertThat(mark().status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void theResultsGoBesideTheCsvAndAreNoSubmission() throws Exception {
    Path csv = folder.resolve("class/m.csv");
    grade("--csv", csv);
    assertThat(grade("--csv", csv).err()).contains("2 of 2 submissions are as in the last run");
    assertThat(folder.resolve("class/m.csv.results")).isDirectory();
    assertThat(grade("--only=riu").err()).contains("did you mean `rui`");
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
    assertThat(read("r/uc2021123456_uc2021654321.txt"))
        .contains("5/8  weight 1", "Marked by petitc ", "grade 12.50 out of 20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--rule=0.c=$COMPILER | srot",
        "--build=true && flexx a.l",
        "--rule=0.c=$COMPILER | sed -f pom.xml",
        "--build=sh pom.xml"
      })
  void aCommandThatFailsForEveryoneGivesNoMark(String option) {
    Outcome outcome = grade(option);
    assertThat(outcome.err())
        .containsPattern("cannot find (srot|flexx)|pom.xml, which is in your current folder");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isGreaterThan(1);
  }

  @Test
  void aCloneKeepsItsGradeWhenItsShortNameChanges() throws Exception {
    for (String name : List.of("ana", "rui")) {
      Files.createDirectory(
          Files.move(folder.resolve("class/" + name), folder.resolve("class/p-" + name))
              .resolve(".git"));
    }
    mark();
    edit("out/marks.csv", "\nana,graded,100", "\nana,graded,0");
    submit("late", "cat");
    mark();
    assertThat(marks()).contains("p-ana,graded,0").hasLineCount(4);
  }

  @Test
  void anAppealOutlastsANewStageButTheUsualBuildIsNoAppeal() throws Exception {
    Files.move(folder.resolve("cases"), folder.resolve("meta1"));
    Files.move(
        folder.resolve("meta1"), Files.createDirectory(folder.resolve("cases")).resolve("meta1"));
    mark("--only=ana", "--build=true");
    mark("--build=true");
    mark("--only=rui", "--build=echo cat >run.sh");
    write("cases/meta2/a.c", "a\n");
    write("cases/meta2/a.out", "a\n");
    mark("--build=false");
    assertThat(marks()).contains("ana,did-not-build", "rui,graded,100");
  }

  @Test
  void aSlipInTheCsvIsNamed() throws Exception {
    mark("--out-of=20");
    edit("out/marks.csv", "12.50\r\n", "145\r\nAverage,,81\r\n");
    assertThat(mark("--out-of=20").err()).contains("145 out of 20 (not on the scale)");
    write("out/marks.csv", marks().replaceAll("Average.*\r\n", ""));
    mark("--out-of=20");
    assertThat(marks()).hasLineCount(3);
    edit("out/marks.csv", "cases,grade", "cases,Nota");
    assertThat(mark("--out-of=20").err()).contains("no longer has petitc's headings");
  }
}
