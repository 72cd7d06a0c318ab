/**
 * Internal. Groups failures by cause, and finds a small program that shows each cause. Start at
 * {@link Causes}.
 */
package petit.course.tutorials.cause;
