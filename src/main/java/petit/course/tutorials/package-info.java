/**
 * Internal. The course's tutorials, as lists of cases. Start at {@link Comparison}. {@code exam}
 * and {@code numbered} make the cases, {@code answer} reads what a compiler prints, {@code cause}
 * finds the exercise to blame, and {@code report} shows it.
 */
package petit.course.tutorials;
