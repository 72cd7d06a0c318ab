/**
 * The native front: the compiler as a small executable, for everyday compilations. It is not in the
 * jar.
 */
package petit.teavm.front;
