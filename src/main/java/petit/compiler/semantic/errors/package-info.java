/** The wording of the checker's errors, and their advice. Skip it on a first reading. */
package petit.compiler.semantic.errors;
