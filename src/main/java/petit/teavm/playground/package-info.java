/** The playground: the compiler in one web page. It is not in the jar. */
package petit.teavm.playground;
