/**
 * Internal. Defines the correct answers for a program, and checks a compiler's output against them.
 * Start at {@link Expectation}.
 */
package petit.course.tutorials.answer;
