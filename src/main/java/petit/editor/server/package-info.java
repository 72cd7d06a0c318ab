/**
 * The language server. It translates between the Language Server Protocol (LSP) and the analysis
 * package. Start reading at {@link petit.editor.server.Connection}.
 */
package petit.editor.server;
