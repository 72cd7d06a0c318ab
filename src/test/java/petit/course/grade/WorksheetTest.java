package petit.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;

/** Moodle's worksheet. Eva Dias, whose number is 11, earns 12.50 out of 20. */
@Execution(ExecutionMode.CONCURRENT)
class WorksheetTest extends ClassFixture {
  private static final String HEADINGS = "Identifier,Full name,Status,Grade,Maximum Grade\n";
  private static final String WITH_GROUPS = "Identifier,Full name,Group,Grade,Maximum Grade\n";
  private static final String EVA = "Eva Dias_11_assignsubmission_file";

  @BeforeEach
  void addEva() throws IOException {
    submit(EVA, "tr 0-2 x");
  }

  private Outcome withWorksheet(String text) throws IOException {
    return grade("--worksheet", write("w.csv", text.replace("\\n", "\n")));
  }

  /** Marks with a download in which Eva has that grade, and returns the grade to upload. */
  private String withDownload(String grade) throws IOException {
    Outcome outcome =
        mark(
            "--worksheet",
            write("w.csv", HEADINGS + "Participant 11,Eva Dias,Submitted," + grade + ",20.00\n"));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return marks().lines().toList().get(1).split(",", -1)[3];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "ID:Nome:Stato:Voto:Massimo\\nP11:Eva Dias:da::20 | da:12.50:20",
        "ID\tName\tStatus\tBewertung\tBestwertung\\nTeilnehmer/in11\tEva Dias\tda\t\t20 | da\t12.50\t20",
        "Identifier, Full name, Grade, Maximum grade\\nP 11, \"Eva Dias\", , 20 | Eva Dias,12.50,20",
        "sep=;\\nNotas, 2026, meta 1, final\\n\\nIdentificador;Nome completo;Nota;Oral;Nota máxima\\nP 11;Eva Dias;;14;20,00 | Eva Dias;12,50;14;20,00",
        "Maximum Grade,Grade,Note,Full name,Identifier\\n20,,7,Eva Dias,P 11 | 20,12.50,7,Eva Dias",
        "Identifier,Status,Grade,Maximum Grade\\nParticipant 11,da,,20 | da,12.50,20",
        "ID,Nome,Stato,Voto,Max,Mod,Testo\\nP 11,Eva Dias,da,,20,Sì,7\\n,,,,,, | da,12.50,20,Sì,7"
      })
  void aGradeReachesItsOwnCell(String text, String row) throws Exception {
    assertThat(withWorksheet(text).out()).contains(row).hasLineCount(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Id,Name,Grade,Maximum Grade\\nP 1,A,,20\\n\\nP 2,B,,x | line 4 has `x`",
        "Id,Name,Grade,Maximum Grade\\nP 1,A,12,5,20 | line 2 has 5 cells",
        "Id,Name,Grade,Maximum Grade\\nP 11,A,,20\\nP 11,B,,20 | line 3 has `P 11`",
        "Id,Name,Grade,Grade,Maximum Grade\\nP 11,A,,,20 | more than one column `Grade`",
        "Id,Name,Oral,Maximum Grade\\nP 11,A,,20 | no column \"Grade\"",
        "ID,Nome,Voto,Orale,Massimo\\nP 11,A,,14,20 | cannot tell which column",
        "Id,Name,Grade,Maximum Grade\\nP 1,A,,20 | nobody in the worksheet"
      })
  void aDoubtfulWorksheetStopsTheRun(String text, String message) throws Exception {
    Outcome outcome = withWorksheet(text);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aGroupIsFoundByItsExactNameOnly() throws Exception {
    submit("PL1-12_31_assignsubmission_file", "cat");
    submit("A amp; B_12_assignsubmission_file", "tr 0 x");
    submit("Lost_5_assignsubmission_file", "cat");
    assertThat(
            withWorksheet(
                    WITH_GROUPS
                        + "P 1,A,PL1-12,,20\nP 2,B,PL11-2,,20\nP 3,C,A & B,,20\nP 12,D,A B,,20\nP 5,E,,,20\n")
                .out())
        .contains("A,PL1-12,20.00", "B,PL11-2,,", "C,A & B,17.50", "D,A B,,", "E,,,20");
  }

  @Test
  void commentsAreLeftOutAndCellsStayText() throws Exception {
    Outcome outcome =
        withWorksheet(
            "Identifier,Full name,=Mine,Grade,Maximum Grade,Grade can be changed,Last modified (grade),Feedback comments\nP 11,Eva Dias,@a\u001B[2J,,20,No,-,good\n");
    assertThat(outcome.out().lines())
        .containsExactly(
            "Identifier,Full name,'=Mine,Grade,Maximum Grade,Grade can be changed,Last modified (grade)",
            "P 11,Eva Dias,'@a<U+001B>[2J,12.50,20,No,-");
    assertThat(outcome.err()).contains("Eva Dias: Moodle has locked the grade");
  }

  @Test
  void onlyAGradeThatPetitcWroteIsReplaced() throws Exception {
    assertThat(withDownload("")).isEqualTo("12.50");
    submit(EVA, "cat");
    assertThat(withDownload("12.50")).isEqualTo("20.00");
    assertThat(withDownload("20.00")).isEqualTo("20.00");
    assertThat(withDownload("12.50")).as("set back in Moodle").isEqualTo("12.50");
    assertThat(withDownload("0.00")).isEqualTo("0.00");
    assertThat(read("out/reports/Eva Dias.txt"))
        .contains("grade 0.00 out of 20, set by the teacher");
    edit("out/marks.csv", ",0.00,", ",,");
    assertThat(withDownload("0.00")).as("emptied in the copy").isEqualTo("20.00");
    assertThat(withDownload("3")).isEqualTo("3");
    assertThat(withDownload("")).as("emptied in Moodle").isEqualTo("20.00");
  }

  @Test
  void aGradeTypedInTheCopySurvivesAnOlderDownload() throws Exception {
    withDownload("");
    edit("out/marks.csv", ",12.50,", ",17,");
    assertThat(withDownload("12.50")).isEqualTo("17");
    edit("out/marks.csv", ",17,", ",18,");
    assertThat(withDownload("17.00")).isEqualTo("18");
    assertThat(withDownload("18.00")).isEqualTo("18");
    assertThat(withDownload("")).isEqualTo("18");
    edit("out/marks.csv", ",18,", ",19,");
    edit("w.csv", ",,", ",2.00,");
    assertThat(mark("--worksheet", folder.resolve("w.csv")).err())
        .contains("has 19 in", "2.00 in the worksheet");
  }

  @Test
  void aGradeMovesBetweenTheCsvAndTheWorksheet() throws Exception {
    mark();
    edit("out/marks.csv", "Eva Dias,graded,62", "Eva Dias,graded,10");
    assertThat(withDownload("")).isEqualTo("2.00");
    mark();
    assertThat(marks()).contains("Eva Dias,graded,10,62").hasLineCount(4);
  }

  @Test
  void aNumberAloneIsNotEnough() throws Exception {
    submit("PL1-1_12_assignsubmission_file", "cat");
    assertThat(withWorksheet(HEADINGS + "P 11,DIAS Éva,da,,20\nP 12,Ivo Sá,da,,20\n").out())
        .contains("Éva,da,12.50", "Sá,da,,");
  }

  @Test
  void aGradeThatMoodleHasRoundedIsStillPetitcs() throws Exception {
    mark("--worksheet", write("w.csv", HEADINGS + "P 11,Eva Dias,da,,20\n"));
    submit(EVA, "cat");
    mark("--worksheet", write("w.csv", HEADINGS + "P 11,Eva Dias,da,13,20\n"));
    assertThat(marks()).contains("da,20.00");
  }
}
