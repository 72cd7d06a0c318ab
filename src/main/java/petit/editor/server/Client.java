package petit.editor.server;

import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** The messages that the server sends to the editor, apart from responses. */
interface Client {
  void publishDiagnostics(PublishDiagnosticsParams params);

  void applyEdit(ApplyWorkspaceEditParams params);
}
