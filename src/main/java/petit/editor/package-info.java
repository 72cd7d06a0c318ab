/** What an editor needs, on the compiler's own front end: a formatter and a language server. */
package petit.editor;
