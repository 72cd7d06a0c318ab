/** Internal. What the names in a program mean, and the tables that hold them. */
package petit.compiler.symbols;
