/** Internal. Tokens, and the lexer and the grammar that JFlex and CUP generate. */
package petit.compiler.syntax;
