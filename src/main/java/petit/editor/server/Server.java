package petit.editor.server;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import petit.compiler.text.Resources;

/**
 * The server's life cycle: {@code initialize}, {@code shutdown} and {@code exit}. A Petit program
 * is one file, so the server ignores the workspace.
 */
final class Server implements LanguageServer, Endpoint {
  private final DocumentService documents = new DocumentService();
  private boolean shutDown;

  /** Completes at {@code exit}, with whether {@code shutdown} came before it. */
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();

  void connect(LanguageClient client) {
    documents.connect(client);
  }

  boolean awaitExit() {
    return exited.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Capabilities capabilities = new Capabilities(params.getCapabilities());
    documents.setCapabilities(capabilities);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(TextDocumentSyncKind.Full);
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    if (capabilities.prepareRename()) {
      offered.setRenameProvider(new RenameOptions(true));
    } else {
      offered.setRenameProvider(true);
    }
    offered.setCompletionProvider(new CompletionOptions());
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offered.setDocumentSymbolProvider(true);
    offered.setInlayHintProvider(true);
    if (capabilities.codeActionLiterals()) {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else if (capabilities.fixesByCommand()) {
      offered.setCodeActionProvider(true);
      offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommand.NAME)));
    }
    offered.setDocumentFormattingProvider(true);
    return completedFuture(
        new InitializeResult(
            offered, new ServerInfo("petitc", Resources.text("version.txt").strip())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return completedFuture(null);
  }

  @Override
  public void exit() {
    exited.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        documents.applyFix(FixCommand.parse(params));
        return completedFuture(null);
      }

      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {}

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
    };
  }

  /** LSP4J calls this for an unknown request. By itself, it would answer null to {@code $/name}. */
  @Override
  public CompletableFuture<?> request(String method, @Nullable Object parameter) {
    return CompletableFuture.failedFuture(new UnsupportedOperationException(method));
  }

  /** An unknown notification is ignored. */
  @Override
  public void notify(String method, @Nullable Object parameter) {}
}
