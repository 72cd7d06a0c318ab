package petit.editor.server;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Edit;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.editor.analysis.QuickFix;
import petit.editor.analysis.ResolvedName;
import petit.editor.format.Formatter;

/** Stores the open files, and handles the {@code textDocument} requests. */
final class DocumentService implements TextDocumentService {
  private final Map<String, OpenFile> files = new HashMap<>();
  private @Nullable LanguageClient client;
  private Capabilities capabilities = new Capabilities(null);

  void connect(LanguageClient editor) {
    client = editor;
  }

  void setCapabilities(Capabilities announced) {
    capabilities = announced;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    update(OpenFile.of(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    OpenFile file = file(params.getTextDocument());
    int version = requireNonNullElse(params.getTextDocument().getVersion(), file.version());
    List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
    TextDocumentContentChangeEvent last = changes.get(changes.size() - 1);
    if (last.getRange() == null) {
      update(OpenFile.of(file.uri(), version, last.getText()));
    } else { // The server asked for whole texts. An edit made from its old text could do harm.
      requireNonNull(client)
          .showMessage(
              new MessageParams(
                  MessageType.Error,
                  "petitc needs the whole text of each change, and has stopped checking "
                      + file.uri()));
      didClose(new DidCloseTextDocumentParams(params.getTextDocument()));
    }
  }

  private void update(OpenFile file) {
    files.put(file.uri(), file);
    publish(LspDiagnostics.of(file, capabilities));
  }

  private void publish(PublishDiagnosticsParams diagnostics) {
    requireNonNull(client).publishDiagnostics(diagnostics);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.remove(params.getTextDocument().getUri());
    publish(new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    OpenFile file = file(params.getTextDocument());
    List<String> kinds = params.getContext().getOnly();
    boolean wanted = kinds == null || kinds.isEmpty() || kinds.contains(CodeActionKind.QuickFix);
    return completedFuture(
        wanted
            ? LspDiagnostics.fixes(file, file.span(params.getRange()), capabilities)
            : List.of());
  }

  void applyFix(FixCommand command) {
    OpenFile file = file(new TextDocumentIdentifier(command.uri()));
    QuickFix fix = LspDiagnostics.fix(file, command);
    if (fix == null || !capabilities.fixesByCommand()) {
      throw requestError("this fix is not on offer; ask for the fixes again");
    }
    var edit = new ApplyWorkspaceEditParams(file.workspaceEdit(fix.edits()), fix.title());
    // There is no need to wait for the response: `didChange` brings the new text.
    var unused = requireNonNull(client).applyEdit(edit);
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
        params, (file, offset) -> LanguageFeatures.hover(file, offset, capabilities.hoverFormat()));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(params, (file, offset) -> Either.forLeft(LanguageFeatures.completions(file, offset)));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return at(
        params,
        (file, offset) -> LanguageFeatures.signatures(file, offset, capabilities.labelOffsets()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return completedFuture(
        LanguageFeatures.symbols(file(params.getTextDocument()), capabilities.nestedSymbols()));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    OpenFile file = file(params.getTextDocument());
    return completedFuture(LanguageFeatures.hints(file, file.span(params.getRange())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return onName(
        params,
        (file, name) ->
            Either.forLeft(Stream.ofNullable(name.definition()).map(file::location).toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext().isIncludeDeclaration();
    return onName(
        params,
        (file, name) -> {
          Span definition = all ? null : name.definition();
          return name.occurrences().stream()
              .filter(it -> !it.equals(definition))
              .map(file::location)
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return onName(
        params,
        (file, name) ->
            name.occurrences().stream().map(it -> new DocumentHighlight(file.range(it))).toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return onName(
        params,
        (file, name) -> {
          rejectIf(name.renameError());
          return Either3.forFirst(file.range(name.token().span()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return onName(
        params,
        (file, name) -> {
          rejectIf(name.newNameError(params.getNewName()));
          List<Edit> edits =
              name.occurrences().stream().map(it -> new Edit(it, params.getNewName())).toList();
          return file.workspaceEdit(edits);
        });
  }

  /** A file with a syntax error is left as it is; its diagnostics say why. */
  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    OpenFile file = file(params.getTextDocument());
    StageResult<Program> parsed = file.document().parsed();
    Source source = file.document().source();
    String text = parsed.hasErrors() ? source.text() : Formatter.format(parsed.value());
    return completedFuture(file.textEdits(LineDiff.edits(source.text(), text)));
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<OpenFile, Integer, @Nullable T> answer) {
    OpenFile file = file(params.getTextDocument());
    return completedFuture(answer.apply(file, file.offset(params.getPosition())));
  }

  /** The response is null if there is no name at the position. */
  private <T> CompletableFuture<T> onName(
      TextDocumentPositionParams params, BiFunction<OpenFile, ResolvedName, T> answer) {
    OpenFile file = file(params.getTextDocument());
    ResolvedName name = ResolvedName.at(file.document(), file.offset(params.getPosition()));
    return completedFuture(name == null ? null : answer.apply(file, name));
  }

  private OpenFile file(TextDocumentIdentifier id) {
    OpenFile file = files.get(id.getUri());
    if (file == null) {
      throw requestError(id.getUri() + " is not open");
    }
    return file;
  }

  private static void rejectIf(@Nullable String reason) {
    if (reason != null) {
      throw requestError(reason);
    }
  }

  private static ResponseErrorException requestError(String reason) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
  }
}
