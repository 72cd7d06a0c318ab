/** From text to tree: runs the lexer and the parser that JFlex and CUP generate. */
package petit.compiler.syntax;
