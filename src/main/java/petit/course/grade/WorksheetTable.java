package petit.course.grade;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.CsvTable.Line;
import petit.host.Failure;

/**
 * Moodle's offline grading worksheet, and the meaning of its columns. They are found by their
 * headings, because a teacher may have moved them or added others. Only in an unknown language are
 * they found by Moodle's order. A column that the worksheet lacks is -1.
 *
 * @param name with blind marking there is none
 */
record WorksheetTable(CsvTable table, int identifier, int name, int group, int grade, int maximum) {
  private record Language(String grade, String maximum) {}

  private static final List<Language> LANGUAGES =
      List.of(
          new Language("Grade", "Maximum grade"),
          new Language("Nota", "Nota máxima"),
          new Language("Calificación", "Calificación máxima"),
          new Language("Note", "Note maximale"),
          new Language("Bewertung", "Bestwertung"));

  private static final String IDENTIFIER = "Identifier|Identificador|Identifiant|ID";
  private static final String NAME =
      "(?:Full )?name|Nome completo|Nombre completo|Nom complet|Vollständiger Name";
  private static final String STATUS = "Status|Estado|Statut|Stato";
  private static final String GROUP = "Group|Grupo|Groupe|Gruppe|Gruppo";
  private static final String SCALE = "Scale|Escala";

  /** Identifier, status, grade and maximum. */
  private static final int FEWEST_COLUMNS = 4;

  /** Reads a worksheet's file, or ends the command. */
  static WorksheetTable open(String file) {
    try {
      CsvTable table = CsvTable.read(file, WorksheetTable::hasKnownHeading);
      if (table == null) {
        table =
            CsvTable.read(
                file,
                cells -> cells.stream().filter(it -> !it.isEmpty()).count() >= FEWEST_COLUMNS);
      }
      if (table == null || table.lines().isEmpty()) {
        throw new IOException(
            "it is not a table with a column \"Maximum grade\" and a row for each student");
      }
      WorksheetTable worksheet = of(table);
      worksheet.checkLines();
      return worksheet;
    } catch (IOException e) {
      throw Failure.of("cannot read the worksheet " + file, e);
    }
  }

  private static boolean hasKnownHeading(List<String> cells) {
    return cells.size() > 2
        && LANGUAGES.stream()
            .anyMatch(it -> cells.stream().anyMatch(it.maximum()::equalsIgnoreCase));
  }

  private static WorksheetTable of(CsvTable table) throws IOException {
    if (!table.columns(SCALE).isEmpty()) {
      throw new IOException("it has a column for a scale; the assignment must use points");
    }
    Language language =
        LANGUAGES.stream()
            .filter(it -> !table.columns(it.maximum()).isEmpty())
            .findFirst()
            .orElse(null);
    int maximum = language == null ? maximumByOrder(table) : column(table, language.maximum());
    int grade = language == null ? maximum - 1 : column(table, language.grade());
    if (language != null && grade < 0) {
      throw new IOException("it has no column \"" + language.grade() + "\"");
    }
    // A teacher may add a column "ID" beside Moodle's own.
    int identifier =
        table.columns(IDENTIFIER).stream()
            .min(Comparator.comparing(it -> -table.header().get(it).length()))
            .orElse(0);
    int name = column(table, NAME);
    if (name < 0 && language == null && !table.columns(STATUS).contains(1)) {
      name = 1;
    }
    return new WorksheetTable(table, identifier, name, column(table, GROUP), grade, maximum);
  }

  private static int column(CsvTable table, String heading) throws IOException {
    List<Integer> found = table.columns(heading);
    if (found.size() > 1) {
      throw new IOException(
          "it has more than one column "
              + Printable.quote(table.header().get(found.get(1)))
              + "; rename the one that you added");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /**
   * The first column with the same number in each row, after exactly one column that could hold the
   * grades. A later one may be the number of an attempt.
   */
  private static int maximumByOrder(CsvTable table) throws IOException {
    IntPredicate isSameNumber =
        column ->
            column < table.header().size()
                && Grade.number(table.lines().get(0).get(column)) != null
                && table.lines().stream().map(it -> it.get(column)).distinct().count() == 1;
    IntPredicate couldBeGrades =
        column ->
            table.lines().stream()
                .map(it -> it.get(column))
                .allMatch(it -> it.isEmpty() || Grade.number(it) != null);
    // If everyone has the same grade, that column looks like the maximum too.
    int found =
        IntStream.range(2, table.header().size())
            .filter(it -> isSameNumber.test(it) && !isSameNumber.test(it + 1))
            .findFirst()
            .orElse(-1);
    if (found < 0 || !couldBeGrades.test(found - 1) || couldBeGrades.test(found - 2)) {
      throw new IOException(
          "petitc does not know its headings, and cannot tell which column is the grade; set Moodle to English, and download it again");
    }
    return found;
  }

  private void checkLines() throws IOException {
    Set<String> numbers = new HashSet<>();
    for (Line line : table.lines()) {
      BigDecimal most = Grade.number(line.get(maximum));
      if (most == null || most.signum() <= 0) {
        throw new IOException(
            "line %s has %s as its maximum grade, which is not a number above 0"
                .formatted(line.number(), Printable.quote(line.get(maximum))));
      } else if (numberOf(line).isEmpty() || !numbers.add(numberOf(line))) {
        throw new IOException(
            "line %s has %s as its identifier, which does not have a number of its own"
                .formatted(line.number(), Printable.quote(line.get(identifier))));
      }
    }
  }

  /** Moodle's number for the person. The identifier is a word and that number. */
  String numberOf(Line person) {
    return person.get(identifier).replaceAll("\\D", "");
  }

  String nameOf(Line person) {
    return person.get(name < 0 ? identifier : name);
  }

  /** The empty string if the person is in no group. */
  String groupOf(Line person) {
    return group < 0 ? "" : person.get(group);
  }
}
