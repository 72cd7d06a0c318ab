/** Internal. Writes random programs that are valid, and that end. Start at {@link Generator}. */
package petit.course.generator;
