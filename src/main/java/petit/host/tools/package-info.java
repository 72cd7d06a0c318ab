/** Internal. Finds and runs the external tools that turn IR into an executable. */
package petit.host.tools;
