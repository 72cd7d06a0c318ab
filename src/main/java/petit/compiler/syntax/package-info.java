/** Internal. Text to tree: drives the generated lexer and parser, and words their errors. */
package petit.compiler.syntax;
