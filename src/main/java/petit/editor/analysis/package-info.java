/** The analysis behind each editor feature. It uses offsets and does not depend on the protocol. */
package petit.editor.analysis;
