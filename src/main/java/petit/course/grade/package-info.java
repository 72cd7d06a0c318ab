/** Internal. Marks a class: builds each submission and compares it. Start at {@link Grader}. */
package petit.course.grade;
