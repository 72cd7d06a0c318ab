package petit.editor.server;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of the protocol that the client announced. The server sends no others.
 *
 * <p>Kinds of symbols, completions and code actions need no check. Ours are in the set that every
 * client knows, and a client that lists its own kinds promises to accept any other.
 */
record Capabilities(ClientCapabilities client) {
  static final Capabilities NONE = new Capabilities(new ClientCapabilities());

  /** The format that the client likes best, or null if it does not know {@code MarkupContent}. */
  @Nullable String hoverFormat() {
    return text()
        .map(it -> it.getHover())
        .map(it -> it.getContentFormat())
        .orElse(List.of())
        .stream()
        .filter(it -> MarkupKind.MARKDOWN.equals(it) || MarkupKind.PLAINTEXT.equals(it))
        .findFirst()
        .orElse(null);
  }

  boolean labelOffsets() {
    return text()
        .map(it -> it.getSignatureHelp())
        .map(it -> it.getSignatureInformation())
        .map(it -> it.getParameterInformation())
        .map(it -> it.getLabelOffsetSupport())
        .orElse(false);
  }

  boolean nestedSymbols() {
    return text()
        .map(it -> it.getDocumentSymbol())
        .map(it -> it.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  boolean prepareRename() {
    return text().map(it -> it.getRename()).map(it -> it.getPrepareSupport()).orElse(false);
  }

  boolean relatedInformation() {
    return text()
        .map(it -> it.getPublishDiagnostics())
        .map(it -> it.getRelatedInformation())
        .orElse(false);
  }

  boolean diagnosticVersions() {
    return text()
        .map(it -> it.getPublishDiagnostics())
        .map(it -> it.getVersionSupport())
        .orElse(false);
  }

  boolean codeActionLiterals() {
    return text()
        .map(it -> it.getCodeAction())
        .map(it -> it.getCodeActionLiteralSupport())
        .isPresent();
  }

  boolean preferredCodeActions() {
    return text().map(it -> it.getCodeAction()).map(it -> it.getIsPreferredSupport()).orElse(false);
  }

  /** Without code action literals a fix is a command, and the client must let us edit its text. */
  boolean fixesByCommand() {
    return !codeActionLiterals()
        && Optional.ofNullable(client.getWorkspace()).map(it -> it.getApplyEdit()).orElse(false);
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return Optional.ofNullable(client.getTextDocument());
  }
}
