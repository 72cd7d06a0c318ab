/** Answers an editor's questions about one text, in offsets. It knows no protocol. */
package petit.editor.analysis;
