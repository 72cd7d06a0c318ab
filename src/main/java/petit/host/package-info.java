/** Internal. The use of the operating system: files, threads and processes. */
package petit.host;
