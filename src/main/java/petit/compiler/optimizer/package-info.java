/** Internal. Decides where the emitter should spend code to gain speed. */
package petit.compiler.optimizer;
