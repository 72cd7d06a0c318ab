/** The wording of the checker's errors, and their advice. It can wait. */
package petit.compiler.semantic.errors;
