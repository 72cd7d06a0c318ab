/**
 * What the compiler needs to be built by TeaVM, for a browser or as native code. It is not in the
 * jar.
 */
package petit.teavm;
