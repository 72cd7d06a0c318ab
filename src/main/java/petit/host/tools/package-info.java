/** Internal. Finds and runs the outside tools that turn IR into an executable. */
package petit.host.tools;
