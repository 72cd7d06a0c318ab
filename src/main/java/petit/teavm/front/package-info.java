/**
 * The compiler as a small native executable, which starts much faster than the JVM. It handles the
 * common command lines. This package is not in the jar.
 */
package petit.teavm.front;
