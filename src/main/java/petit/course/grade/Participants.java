package petit.course.grade;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import petit.course.grade.CsvTable.Line;
import petit.course.grade.intake.Submission;

/** Finds the submission of each person in Moodle's worksheet. A doubtful match is no match. */
final class Participants {
  private final WorksheetTable sheet;
  private final List<Submission> submissions;

  /** For each name of a folder, the groups that could have it. */
  private final Map<String, Set<String>> groups = new HashMap<>();

  Participants(WorksheetTable sheet, List<Submission> submissions) {
    this.sheet = sheet;
    this.submissions = submissions;
    for (Line person : sheet.table().lines()) {
      String group = sheet.groupOf(person);
      for (String spelling : group.isEmpty() ? List.<String>of() : spellings(group)) {
        groups.computeIfAbsent(spelling, key -> new HashSet<>()).add(group);
      }
    }
  }

  /**
   * The names that a folder can have for a group or a person. Moodle may escape the name for HTML,
   * and then removes what a file's name may not have: {@code A & B} becomes {@code A amp; B}.
   */
  private static List<String> spellings(String cell) {
    String name = Normalizer.normalize(cell, Normalizer.Form.NFC);
    String escaped =
        name.replaceAll("&(?!#?\\w+;)", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    String quoted = escaped.replace("\"", "&quot;");
    List<String> spellings = new ArrayList<>(List.of(name));
    for (String form :
        List.of(
            name, escaped, quoted, quoted.replace("'", "&#039;"), quoted.replace("'", "&#39;"))) {
      String safe = form.replaceAll("[\\p{Cntrl}&<>\"`|':\\\\/]", "");
      spellings.addAll(List.of(safe, safe.replace('_', ' ')));
    }
    return spellings;
  }

  /** A group's id is not a participant's number, so a group is found only by its name. */
  Optional<Submission> submissionOf(Line person) {
    Set<String> ownGroup = Set.of(sheet.groupOf(person));
    return only(it -> ownGroup.equals(groups.get(it.author())))
        .or(() -> only(it -> it.number().equals(sheet.numberOf(person)) && isPersonal(it, person)))
        .or(() -> only(it -> it.number().isEmpty() && isOnlyOneCalled(it.author(), person)));
  }

  /**
   * A group's id may equal the person's number, so a word of the name has to agree too. With blind
   * marking there are no names.
   */
  private boolean isPersonal(Submission submission, Line person) {
    return !groups.containsKey(submission.author())
        && (sheet.name() < 0
            ? sheet.group() < 0 || person.get(sheet.identifier()).startsWith(submission.author())
            : !Collections.disjoint(words(submission.author()), words(sheet.nameOf(person))));
  }

  private static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("[\\p{M}']", "")
            .toLowerCase(Locale.ROOT);
    return Stream.of(plain.split("[^\\p{L}\\d]+"))
        .filter(it -> !it.matches("|d[aeo]s?|e"))
        .toList();
  }

  private boolean isOnlyOneCalled(String author, Line person) {
    return !groups.containsKey(author)
        && isCalled(author, sheet.nameOf(person))
        && sheet.table().lines().stream().filter(it -> isCalled(author, sheet.nameOf(it))).count()
            == 1;
  }

  private static boolean isCalled(String author, String name) {
    return spellings(name).stream().anyMatch(author.replace('_', ' ')::equalsIgnoreCase);
  }

  private Optional<Submission> only(Predicate<Submission> test) {
    List<Submission> found = submissions.stream().filter(test).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
