/** Runs a program as JVM bytecode, which the JIT makes into machine code. */
package petit.vm.jvm;
