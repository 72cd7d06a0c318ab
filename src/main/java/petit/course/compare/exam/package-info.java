/** Internal. What each tutorial asks for, and the programs that try it. Start at {@link Exam}. */
package petit.course.compare.exam;
