/**
 * Internal. The course's tutorials, as lists of cases. Start at {@link Comparison}. {@code exam}
 * and {@code numbered} make the cases, {@code answer} reads what a compiler prints, and {@code
 * cause} finds the exercise to blame.
 */
package petit.course.tutorials;
