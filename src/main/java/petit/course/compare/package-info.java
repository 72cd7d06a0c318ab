/**
 * Internal. Tests another Petit compiler against the course's tutorials. Start at {@link
 * Comparison}: {@code exam} chooses the programs, {@code trial} runs the compiler on them, {@code
 * answer} checks its output, {@code cause} explains the failures, and {@code report} writes the
 * reports.
 */
package petit.course.compare;
