/** Internal. Tree to checked tree: looks up names, and finds types and tail calls. */
package petit.compiler.semantic;
