/** Internal. Reads and writes the user's files, and never loses one. */
package petit.files;
