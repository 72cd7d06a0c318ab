/** A formatter and a language server. Both use the compiler's front end. */
package petit.editor;
