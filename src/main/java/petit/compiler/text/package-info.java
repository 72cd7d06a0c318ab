/** Internal. Text on its way out, and the texts that travel with the compiler. */
package petit.compiler.text;
