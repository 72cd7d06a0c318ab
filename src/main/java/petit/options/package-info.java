/**
 * Internal. The options of a command line, without picocli, so that the native front can use them.
 */
package petit.options;
