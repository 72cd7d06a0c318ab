package petit.course.grade;

import java.util.List;

/**
 * A row of the CSV, with petitc's own grades.
 *
 * @param key says whose row it is, and stays the same if the name changes
 * @param submission the id of the submission that it is graded by, or the empty string
 * @param grades the cells that the teacher may overrule; the last is the most exact
 * @param inMoodle the grade in the downloaded worksheet, or the empty string
 */
record Row(
    String key,
    String submission,
    String name,
    List<String> cells,
    List<Grade> grades,
    String inMoodle) {
  /** The teacher has added it to the CSV, so it has no key but its name. */
  boolean isAddedByHand() {
    return submission.isEmpty() && key.equals(name);
  }

  Grade grade() {
    return grades.get(grades.size() - 1);
  }
}
