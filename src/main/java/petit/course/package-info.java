/**
 * Internal. The tools for the course. Start at {@link CompareRun}, {@link TestRun} or {@link
 * GradeRun}, which have the steps of each command.
 */
package petit.course;
