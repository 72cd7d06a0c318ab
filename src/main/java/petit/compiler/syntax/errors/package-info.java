/** Says what is wrong with a text, gives advice, and finds where to go on. It can wait. */
package petit.compiler.syntax.errors;
