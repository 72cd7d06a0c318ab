/**
 * Says what is wrong with a text, gives advice, and finds where to go on. Skip it on a first
 * reading.
 */
package petit.compiler.syntax.errors;
