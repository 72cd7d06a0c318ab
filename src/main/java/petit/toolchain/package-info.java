/** Internal. Runs LLVM's tools, and the programs that they make. */
package petit.toolchain;
