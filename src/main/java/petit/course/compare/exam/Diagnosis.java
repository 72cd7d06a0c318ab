package petit.course.compare.exam;

/**
 * What a small failing program points at.
 *
 * @param constructs what another program needs to contain, to fail for the same reason
 */
public record Diagnosis(Exercise exercise, String headline, Constructs constructs) {
  public Diagnosis in(Exercise other) {
    return new Diagnosis(other, headline, constructs);
  }
}
