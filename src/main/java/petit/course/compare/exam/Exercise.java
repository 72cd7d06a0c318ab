package petit.course.compare.exam;

/**
 * An exercise of the course.
 *
 * @param number the tutorial's and its own, as in {@code 6.4}; empty if the course has no such one
 */
public record Exercise(String number, String title) {
  @Override
  public String toString() {
    return number.isEmpty() ? title : number + ", " + title;
  }
}
