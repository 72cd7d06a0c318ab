/** The lowered tree, which the passes, the emitter and the fast engines work on. */
package petit.compiler.ir;
