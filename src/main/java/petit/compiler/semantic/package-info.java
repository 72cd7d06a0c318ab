/** Internal. Tree to checked tree: symbol tables, types, and the errors that they reveal. */
package petit.compiler.semantic;
