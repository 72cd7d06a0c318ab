package petit.course.tutorials.exam;

import petit.course.tutorials.answer.Symptom;

/**
 * What a small failing program points at.
 *
 * @param constructs what another program needs to contain, to fail for the same reason
 */
public record Diagnosis(Exercise exercise, Symptom symptom, Constructs constructs) {
  public Diagnosis in(Exercise other) {
    return new Diagnosis(other, symptom, constructs);
  }
}
