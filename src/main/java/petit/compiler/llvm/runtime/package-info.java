/** Copies the run-time support, such as {@code write}, into a module. It can wait. */
package petit.compiler.llvm.runtime;
