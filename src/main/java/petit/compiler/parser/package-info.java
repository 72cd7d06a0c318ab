/** Internal. Runs the parser that CUP generates, and goes on after a syntax error. */
package petit.compiler.parser;
