package petit.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Processes;

/** The files that earlier commits wrote for this class are in {@code stored-marks}. */
@Execution(ExecutionMode.CONCURRENT)
class StoredMarksTest extends ClassFixture {
  private static final Path STORED = Path.of("src/test/resources/stored-marks");

  @BeforeEach
  void addEva() throws IOException {
    submit("eva", "tr 0 x");
  }

  private void restore(String file, String name) throws IOException {
    write("out/" + name, Files.readString(STORED.resolve(file)));
  }

  @ParameterizedTest
  @CsvSource({"7369f53,true", "7369f53,false", "3d2913a,true", "3d2913a,false"})
  void anOldCsvIsImportedWithTheTeachersGrades(String commit, boolean hasPage) throws Exception {
    restore(commit + "/marks.csv", "marks.csv");
    if (hasPage) {
      restore(commit + "/class.html", "class.html");
    }
    edit("out/marks.csv", "ana,graded,100,", "ana,graded,0,");
    String old = marks();
    submit("rui", "cat");
    submit("eva", "true");
    assertThat(mark("--out-of=20", "--only=rui").err())
        .contains("ana: keeps your grade 0", "eva: keeps the mark of an earlier run")
        .doesNotContain("eva: keeps your");
    assertThat(marks())
        .contains("ana,graded,0,100,0.00", "rui,graded,100")
        .containsPattern("eva,graded,87,87,17.[45]0");
    assertThat(read("out/marks.csv.old")).isEqualTo(old);
    assertThat(folder.resolve("out/class.html.old").toFile().exists()).isEqualTo(hasPage);
    mark("--out-of=20");
    assertThat(marks()).contains("ana,graded,0,", "eva,graded,0,");
  }

  @Test
  void anOldPageGivesItsReportsAndTellsWhoSetAGrade() throws Exception {
    restore("3d2913a/worksheet.csv", "marks.csv");
    restore("3d2913a/class.html", "class.html");
    edit("out/marks.csv", "ana,20.00", "ana,3");
    submit("rui", "cat");
    Path sheet =
        write(
            "w.csv",
            "Identifier,Full name,Grade,Maximum Grade\nParticipant 1,ana,,20.00\nParticipant 2,rui,12.50,20.00\nParticipant 3,eva,,20.00\n");
    mark("--worksheet", sheet, "--only=rui");
    assertThat(marks()).contains("ana,3,", "rui,20.00", "eva,17.50");
    assertThat(read("out/class.html")).contains("cases/0.c: wrong answer");
  }

  @Test
  void thePageShowsThatAWholeRowWasEdited() throws Exception {
    restore("3d2913a/marks.csv", "marks.csv");
    restore("3d2913a/class.html", "class.html");
    edit("out/marks.csv", "ana,graded,100,100,20.00", "ana,graded,0,0,0");
    submit("rui", "cat");
    assertThat(mark("--out-of=20").err())
        .contains("ana: keeps your grade 0", "rui: changes from 12.50");
  }

  @Test
  void aCsvOfOtherCasesIsOnlyKept() throws Exception {
    write("out/marks.csv", "submission,status,score,other\nana,graded,1,1\n");
    assertThat(mark("--only=ana").err()).contains("has other columns");
    mark();
    assertThat(read("out/marks.csv.old")).contains("ana,graded,1,1");
    assertThat(marks()).contains("ana,graded,100");
  }

  @Test
  void resultsOfVersion1Open() throws Exception {
    Files.createDirectory(folder.resolve("out"));
    Processes.check("cp", "-r", STORED + "/results-1/.", folder.resolve("out"));
    assertThat(mark("--only=eva").err())
        .contains("ana: keeps your grade 0", "rui: was marked with --build");
    assertThat(marks()).contains("ana,graded,0,100", "rui,graded,100");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\":2} | newer petitc",
        "{\"version\":1,\"data\":{}} | damaged",
        "[ | damaged",
        "'' | damaged"
      })
  void aRecordThatCannotBeReadStopsTheRun(String text, String message) throws Exception {
    write("out/results/csv.json", text);
    assertThat(mark().err()).contains("csv.json", message);
  }
}
