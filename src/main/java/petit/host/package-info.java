/** Internal. What the compiler leaves to the machine that it runs on: files, threads, processes. */
package petit.host;
