/** Internal. What each tutorial asks for, and the programs that test it. Start at {@link Exam}. */
package petit.course.compare.exam;
