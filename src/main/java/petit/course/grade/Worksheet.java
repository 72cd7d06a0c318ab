package petit.course.grade;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;

/**
 * Moodle's offline grading worksheet. Its headings are in the teacher's language, but its columns
 * are always in the same order.
 */
public final class Worksheet implements Sheet {
  private static final String NUMBER = "\\d{1,9}(?:[.,]\\d+)?";
  private static final int IDENTIFIER = 0;
  private static final int FULL_NAME = 1;

  private final List<String> header;
  private final List<List<String>> people;
  private final char separator;
  private final int maximum;
  private final int grade;
  private final int group;
  private final List<Submission> submissions;

  /** Each person's submission, in the order of the rows. */
  private final List<Optional<Submission>> matches;

  /**
   * Reads a worksheet, and finds each person's submission.
   *
   * @param chosen the separator for the copy, or null to keep the worksheet's
   * @throws IOException if it is not a worksheet with numeric grades
   */
  public Worksheet(String text, @Nullable Character chosen, List<Submission> submissions)
      throws IOException {
    Matcher first = Pattern.compile("[,;\t]").matcher(text);
    char own = first.find() ? first.group().charAt(0) : ',';
    List<List<String>> rows = parse(text.replaceFirst("^" + BYTE_ORDER_MARK, ""), own);
    if (rows.size() < 2 || rows.stream().anyMatch(it -> it.size() != rows.get(0).size())) {
      throw new IOException("it is not a table with a heading and a row for each student");
    }
    this.separator = chosen == null ? own : chosen;
    this.submissions = submissions;
    header = rows.get(0);
    people = rows.subList(1, rows.size());
    maximum = findMaximum();
    grade = column("Grade") >= 0 ? column("Grade") : maximum - 1;
    group = column("Group|Grupo|Groupe|Gruppe|Gruppo");
    matches = people.stream().map(this::submissionOf).toList();
  }

  private static List<List<String>> parse(String text, char separator) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(text, CSVFormat.DEFAULT.builder().setDelimiter(separator).get())) {
      return parser.stream().map(CSVRecord::toList).toList();
    } catch (UncheckedIOException e) {
      throw new IOException("it is not valid CSV", e);
    }
  }

  private int column(String heading) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).matches("(?iu)" + heading))
        .findFirst()
        .orElse(-1);
  }

  /** In an unknown language, it is the last column that has the same decimal number in each row. */
  private int findMaximum() throws IOException {
    int found = column("Maximum grade|Nota máxima");
    for (int i = header.size() - 1; found < 0 && i > FULL_NAME + 1; i--) {
      int index = i;
      String value = people.get(0).get(i);
      found =
          value.matches("\\d+[.,]\\d+")
                  && people.stream().allMatch(it -> it.get(index).equals(value))
              ? i
              : -1;
    }
    int index = found;
    if (index <= FULL_NAME || !people.stream().allMatch(it -> it.get(index).matches(NUMBER))) {
      throw new IOException(
          "it has no column \"Maximum Grade\" with numbers; the assignment must use points, not a scale");
    }
    return index;
  }

  /** A group's number is not a participant's number, so a group is found only by its name. */
  private Optional<Submission> submissionOf(List<String> person) {
    String number = person.get(IDENTIFIER).replaceAll("\\D", "");
    String name = person.get(FULL_NAME);
    boolean isUnique = people.stream().filter(it -> sameName(it.get(FULL_NAME), name)).count() == 1;
    return only(it -> group >= 0 && sameName(it.author(), person.get(group)))
        .or(
            () ->
                only(
                    it ->
                        !number.isEmpty()
                            && it.number().equals(number)
                            && !isOfAnother(it, person)))
        .or(() -> only(it -> isUnique && it.number().isEmpty() && sameName(it.author(), name)));
  }

  /** Whether a submission has the name of a group, or of another person. */
  private boolean isOfAnother(Submission submission, List<String> person) {
    return !sameName(submission.author(), person.get(FULL_NAME))
        && people.stream()
            .anyMatch(
                it ->
                    sameName(submission.author(), it.get(FULL_NAME))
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
  public String text(List<MarkRow> rows) {
    Map<String, Integer> scores = new HashMap<>();
    rows.forEach(row -> scores.put(row.name(), row.mark().score()));
    StringBuilder text = new StringBuilder(Sheet.line(header, separator));
    int onlineText = column("Online text|Texto online");
    for (int i = 0; i < people.size(); i++) {
      List<String> cells = new ArrayList<>(people.get(i));
      for (int j = 0; j < cells.size(); j++) {
        if (j == FULL_NAME || j == group || j == onlineText) { // Moodle does not read these back.
          cells.set(j, Sheet.guarded(cells.get(j), separator));
        }
      }
      matches
          .get(i)
          .map(it -> scores.get(it.name()))
          .ifPresent(score -> cells.set(grade, scaled(score, cells.get(maximum))));
      text.append(Sheet.line(cells, separator));
    }
    return text.toString();
  }

  /** It has the same decimal sign as the maximum. */
  private static String scaled(int score, String maximum) {
    BigDecimal points =
        new BigDecimal(maximum.replace(',', '.')).multiply(BigDecimal.valueOf(score, 2));
    return points
        .setScale(2, RoundingMode.DOWN)
        .toPlainString()
        .replace('.', maximum.contains(",") ? ',' : '.');
  }

  @Override
  public List<String> review(List<MarkRow> rows) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < people.size(); i++) {
      if (matches.get(i).isEmpty()) {
        lines.add(
            people.get(i).get(FULL_NAME)
                + ": is in the worksheet, but has no submission ("
                + people.get(i).get(IDENTIFIER)
                + ")");
      }
    }
    Set<String> matched =
        matches.stream().flatMap(Optional::stream).map(Submission::name).collect(toSet());
    rows.stream()
        .filter(it -> !matched.contains(it.name()))
        .forEach(
            it ->
                lines.add(
                    it.name()
                        + ": has a submission, but is not in the worksheet; the score is "
                        + it.mark().score()));
    return lines.stream().map(Printable::text).toList();
  }
}
