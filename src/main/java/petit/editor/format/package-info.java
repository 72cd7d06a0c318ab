/** The formatter. Begin at {@link petit.editor.format.Formatter}. */
package petit.editor.format;
