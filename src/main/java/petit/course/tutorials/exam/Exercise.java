package petit.course.tutorials.exam;

import java.util.List;

/**
 * An exercise of the course.
 *
 * @param number such as {@code 6.4} for exercise 4 of tutorial 6; empty if it is not a numbered
 *     exercise
 * @param oneOf if not empty, it stands for one of these, and petitc cannot tell which
 */
public record Exercise(String number, String title, List<Exercise> oneOf) {
  public Exercise(String number, String title) {
    this(number, title, List.of());
  }

  /** Whether it is the other exercise, or may be. */
  public boolean covers(Exercise other) {
    return equals(other) || oneOf.contains(other);
  }

  @Override
  public String toString() {
    return number.isEmpty() ? title : number + ", " + title;
  }

  /** As in "exercise 6.4 (division)". */
  public String inSentence() {
    return number.isEmpty() ? title : "exercise " + number + " (" + title + ")";
  }
}
