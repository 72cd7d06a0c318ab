/** Internal. The abstract syntax tree: immutable records that know where they stand in the text. */
package petit.compiler.ast;
