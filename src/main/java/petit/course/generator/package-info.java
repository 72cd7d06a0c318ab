/**
 * Internal. Writes random programs that are valid and always terminate. Start at {@link Generator}.
 */
package petit.course.generator;
