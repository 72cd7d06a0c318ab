/**
 * Internal. Runs a {@link Case} on a student's compiler, and gives its {@link Outcome}. Start at
 * {@link Judge}.
 */
package petit.course.judge;
