/** Internal. A program's text: how it is decoded, and how places in it are named. */
package petit.compiler.source;
