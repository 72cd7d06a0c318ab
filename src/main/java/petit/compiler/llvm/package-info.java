/** Internal. Lowered tree to LLVM IR, as text that every LLVM from 14 on can read. */
package petit.compiler.llvm;
