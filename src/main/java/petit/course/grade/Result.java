package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.diagnostic.Printable;

/**
 * What is stored for one submission. The CSV, the reports and the page are made from these.
 *
 * @param assessment as in "tutorial 4"
 * @param notes what petitc left out, or did in an unusual way
 */
record Result(String assessment, Basis basis, Mark mark, List<String> notes) {
  /**
   * All that a mark depends on. While it stays the same, the submission is not marked again.
   *
   * @param contents a hash of the submission's files
   * @param settings a hash of the cases, the options and petitc's version
   * @param choices what the teacher has chosen for this submission alone
   * @param explains whether the report has the causes of all lost marks
   */
  record Basis(String contents, String settings, Choices choices, boolean explains) {
    /** For a mark that was imported from the files of an earlier release. */
    static final Basis UNKNOWN = new Basis("", "", Choices.NONE, false);

    boolean givesSameMarkAs(Basis other) {
      return contents.equals(other.contents) && settings.equals(other.settings);
    }
  }

  /** "the project" may be "meta 1 of the project" with more cases. */
  static boolean isSameAssessment(String one, String other) {
    return one.endsWith(other) || other.endsWith(one);
  }

  boolean isImported() {
    return basis.equals(Basis.UNKNOWN);
  }

  /** What the teacher should look at by hand, a line for each thing. */
  List<String> review() {
    List<String> lines = new ArrayList<>();
    if (!mark.hasScore()) {
      lines.add(mark.reason());
    } else if (mark.score() == 0) {
      lines.add(mark.reason() + " (" + mark.status() + ", 0)");
    }
    if (!basis.choices().equals(Choices.NONE)) {
      lines.add("was marked with " + basis.choices().typed());
    }
    lines.addAll(notes);
    return lines;
  }

  /** The report, with or without the teacher's cases and paths. */
  String report(boolean showsCases) {
    return notes.stream().map(it -> "Note: petitc " + Printable.text(it) + ".\n").collect(joining())
        + (showsCases ? mark.details() : mark.detailsForStudent());
  }
}
