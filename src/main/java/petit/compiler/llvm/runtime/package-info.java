/**
 * Copies the run-time support, such as {@code write}, into a module. Skip it on a first reading.
 */
package petit.compiler.llvm.runtime;
