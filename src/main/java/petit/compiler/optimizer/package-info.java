/** The passes of {@code -O1} and above. Each makes a better lowered tree. They can wait. */
package petit.compiler.optimizer;
