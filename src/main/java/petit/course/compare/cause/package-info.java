/**
 * Internal. From many failures to their few causes, each in a small program. See {@link Causes}.
 */
package petit.course.compare.cause;
