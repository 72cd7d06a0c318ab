/**
 * The fast engines, which run the lowered tree without LLVM. They do just what the reference
 * interpreter does, so you need not read them to learn the compiler.
 */
package petit.vm;
