/**
 * Internal. Checked tree to optimised tree. {@link Lowering} makes a tree of {@link Term}s, and
 * each {@link Pass} makes a better one of it.
 */
package petit.compiler.optimizer;
