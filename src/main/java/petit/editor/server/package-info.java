/**
 * The language server: puts the analysis into the words of the protocol. Begin at {@link
 * petit.editor.server.Connection}.
 */
package petit.editor.server;
