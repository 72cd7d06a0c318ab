package petit.course.compare.exam;

/**
 * An exercise of the course.
 *
 * @param number such as {@code 6.4} for exercise 4 of tutorial 6; empty if it is not a numbered
 *     exercise
 */
public record Exercise(String number, String title) {
  @Override
  public String toString() {
    return number.isEmpty() ? title : number + ", " + title;
  }

  /** As in "exercise 6.4 (division)". */
  public String inSentence() {
    return number.isEmpty() ? title : "exercise " + number + " (" + title + ")";
  }
}
