/**
 * The passes of {@code -O1} and above. Each makes a better lowered tree. Skip them on a first
 * reading.
 */
package petit.compiler.optimizer;
