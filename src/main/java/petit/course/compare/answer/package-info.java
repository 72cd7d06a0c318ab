/**
 * Internal. What a right answer to one program is, and how to read another compiler's answer
 * fairly. Start at {@link Expectation}.
 */
package petit.course.compare.answer;
