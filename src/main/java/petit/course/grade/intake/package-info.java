/** Internal. Finds a class's submissions, and makes a copy of each. Start at {@link Roster}. */
package petit.course.grade.intake;
