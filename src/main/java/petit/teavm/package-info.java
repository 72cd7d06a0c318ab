/**
 * Support for building the compiler with TeaVM, as JavaScript or as native code. This package is
 * not in the jar.
 */
package petit.teavm;
