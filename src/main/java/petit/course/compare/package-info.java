/**
 * Internal. Tests another Petit compiler against the course's tutorials. Start at {@link
 * Comparison}: {@code exam} sets the programs, {@code trial} runs them, {@code answer} reads what
 * comes back, {@code cause} explains the failures, and {@code report} tells of them.
 */
package petit.course.compare;
