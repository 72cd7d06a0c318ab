/** Internal. The test programs, and what every stage has in common. Start at {@link Tutorial}. */
package petit.course.tutorials.exam;
