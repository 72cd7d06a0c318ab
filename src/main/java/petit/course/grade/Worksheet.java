package petit.course.grade;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;

/** A copy of Moodle's offline grading worksheet, with the marks filled in. */
final class Worksheet implements Sheet {
  private static final int IDENTIFIER = 0;

  /**
   * What Moodle writes under "Grade can be changed" for a locked grade, in its common languages.
   */
  private static final String NO =
      "(?iu)no|não|non|nein|nee|nej|nei|nie|ne|ei|nem|nu|hayır|нет|ні|όχι";

  private final List<String> header;
  private final List<List<String>> people;
  private final char separator;
  private final int maximum;
  private final int grade;
  private final int group;

  /** With blind marking there are no names, and then this is the column of the identifier. */
  private final int fullName;

  private final List<Submission> submissions;

  /** Each person's submission, in the order of the rows. */
  private final List<Optional<Submission>> matches;

  /** {@code chosen} is the separator for the copy, or null to keep the worksheet's. */
  Worksheet(WorksheetTable table, @Nullable Character chosen, List<Submission> submissions) {
    this.separator = chosen == null ? table.separator() : chosen;
    this.submissions = submissions;
    header = table.header();
    people = table.people();
    maximum = table.maximum();
    grade = column("Grade") >= 0 ? column("Grade") : maximum - 1;
    group = column("Group|Grupo|Groupe|Gruppe|Gruppo");
    fullName = column("Status|Estado|Statut|Stato") == 1 ? IDENTIFIER : 1;
    matches = people.stream().map(this::submissionOf).toList();
  }

  private int column(String heading) {
    return WorksheetTable.column(header, heading);
  }

  /** A group's number is not a participant's number, so a group is found only by its name. */
  private Optional<Submission> submissionOf(List<String> person) {
    String number = person.get(IDENTIFIER).replaceAll("\\D", "");
    String name = person.get(fullName);
    boolean isUnique = people.stream().filter(it -> sameName(it.get(fullName), name)).count() == 1;
    boolean hasNumber = !number.isEmpty();
    return only(it -> group >= 0 && sameName(it.author(), person.get(group)))
        .or(() -> only(it -> hasNumber && it.number().equals(number) && !isOfAnother(it, person)))
        .or(() -> only(it -> isUnique && it.number().isEmpty() && sameName(it.author(), name)));
  }

  /** Whether a submission has the name of a group, or of another person. */
  private boolean isOfAnother(Submission submission, List<String> person) {
    return !sameName(submission.author(), person.get(fullName))
        && people.stream()
            .anyMatch(
                it ->
                    sameName(submission.author(), it.get(fullName))
                        || (group >= 0 && sameName(submission.author(), it.get(group))));
  }

  private Optional<Submission> only(Predicate<Submission> test) {
    List<Submission> found = submissions.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /** Moodle removes some punctuation from a name that it uses for a file. */
  private static boolean sameName(String one, String other) {
    return !letters(one).isEmpty() && letters(one).equalsIgnoreCase(letters(other));
  }

  private static String letters(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .mapToObj(Character::toString)
        .collect(joining());
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public List<List<String>> rows(List<MarkRow> marks, List<List<String>> earlier) {
    List<List<String>> rows = new ArrayList<>();
    int onlineText = column("Online text|Texto online");
    for (int i = 0; i < people.size(); i++) {
      List<String> cells = new ArrayList<>(people.get(i));
      for (int j = IDENTIFIER + 1; j < cells.size(); j++) {
        if (j == fullName || j == group || j == onlineText) { // Moodle does not read these back.
          cells.set(j, Sheet.guarded(cells.get(j), separator));
        }
      }
      rowOf(i, earlier).ifPresent(it -> keepEarlier(it, cells));
      newGrade(i, marks).ifPresent(it -> cells.set(grade, it));
      rows.add(cells);
    }
    return rows;
  }

  private Optional<List<String>> rowOf(int person, List<List<String>> rows) {
    return rows.stream()
        .filter(it -> it.get(IDENTIFIER).equals(people.get(person).get(IDENTIFIER)))
        .findFirst();
  }

  /**
   * Copies the grade and the feedback of an earlier run. If the row has changed in Moodle since
   * then, it only fills empty cells.
   */
  private void keepEarlier(List<String> earlier, List<String> cells) {
    List<Integer> written = List.of(grade, column(".*(?:feedback|comm?ent).*"));
    boolean isSameDownload =
        IntStream.range(0, cells.size())
            .allMatch(it -> written.contains(it) || earlier.get(it).equals(cells.get(it)));
    for (int column : written) {
      if (column >= 0
          && !earlier.get(column).isEmpty()
          && (cells.get(column).isEmpty() || (column == grade && isSameDownload))) {
        cells.set(column, earlier.get(column));
      }
    }
  }

  /** The grade for a row, with the same decimal sign as the maximum. */
  private Optional<String> newGrade(int person, List<MarkRow> marks) {
    String most = people.get(person).get(maximum);
    String name = matches.get(person).map(Submission::name).orElse(null);
    return marks.stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .map(it -> it.mark().exact().outOf(number(most)).toPlainString())
        .map(it -> most.contains(",") ? it.replace('.', ',') : it);
  }

  /** Whether both cells are numbers, and the first is the lower. */
  static boolean isLower(String one, String other) {
    return one.matches(WorksheetTable.NUMBER)
        && other.matches(WorksheetTable.NUMBER)
        && number(one).compareTo(number(other)) < 0;
  }

  private static BigDecimal number(String cell) {
    return new BigDecimal(cell.replace(',', '.'));
  }

  @Override
  public Optional<String> markIn(Submission submission, List<List<String>> rows) {
    int person = matches.indexOf(Optional.of(submission));
    return person < 0
        ? Optional.empty()
        : rowOf(person, rows).map(it -> it.get(grade)).filter(it -> !it.isEmpty());
  }

  @Override
  public List<String> review(List<MarkRow> marks) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < people.size(); i++) {
      List<String> person = people.get(i);
      String name = person.get(fullName);
      String old = person.get(grade);
      String now = newGrade(i, marks).orElse(null);
      if (matches.get(i).isEmpty()) {
        lines.add(
            name + ": is in the worksheet, but has no submission (" + person.get(IDENTIFIER) + ")");
      } else if (now != null && isLocked(person)) {
        String locked = old.isEmpty() ? "the grade" : "the grade " + old;
        lines.add(name + ": Moodle has locked " + locked + ", and will skip the new one, " + now);
      } else if (now != null && isLower(now, old)) {
        lines.add(name + ": the grade in the worksheet goes down, from " + old + " to " + now);
      } else if (now != null && !old.isBlank() && !old.matches(WorksheetTable.NUMBER)) {
        lines.add(name + ": the grade in the worksheet changes, from " + old + " to " + now);
      }
    }
    Set<String> matched =
        matches.stream().flatMap(Optional::stream).map(Submission::name).collect(toSet());
    for (MarkRow row : marks) {
      if (!matched.contains(row.name())) {
        lines.add(
            "%s: has a submission, but is not in the worksheet; the score is %s"
                .formatted(row.name(), row.mark().score()));
      }
    }
    return lines.stream().map(Printable::text).toList();
  }

  /**
   * "Grade can be changed" follows the maximum. The state of a marking workflow may be between
   * them.
   */
  private boolean isLocked(List<String> person) {
    return person.stream().skip(maximum + 1L).limit(2).anyMatch(it -> it.matches(NO));
  }
}
