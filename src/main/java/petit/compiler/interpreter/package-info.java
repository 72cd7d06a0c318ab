/** Internal. Runs a checked tree directly. This is the reference for what a program means. */
package petit.compiler.interpreter;
