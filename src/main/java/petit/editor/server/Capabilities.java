package petit.editor.server;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of the protocol that the client announced. The server uses only those.
 *
 * <p>Without code action literals, a fix is the command {@code petit.applyFix}. Without related
 * information, a note is another line of the message. Without nested symbols, the functions are a
 * flat list.
 *
 * <p>Kinds of symbols, completions and code actions need no check. Every client supports the kinds
 * that we use, and a client that lists its own kinds must also accept any other.
 */
record Capabilities(@Nullable ClientCapabilities client) {
  /** The client's preferred format, or null if it does not support {@code MarkupContent}. */
  @Nullable String hoverFormat() {
    return option(it -> it.getHover(), it -> it.getContentFormat()).orElse(List.of()).stream()
        .filter(it -> MarkupKind.MARKDOWN.equals(it) || MarkupKind.PLAINTEXT.equals(it))
        .findFirst()
        .orElse(null);
  }

  boolean labelOffsets() {
    return option(it -> it.getSignatureHelp(), it -> it.getSignatureInformation())
        .map(it -> it.getParameterInformation())
        .map(it -> it.getLabelOffsetSupport())
        .orElse(false);
  }

  boolean nestedSymbols() {
    return flag(it -> it.getDocumentSymbol(), it -> it.getHierarchicalDocumentSymbolSupport());
  }

  boolean prepareRename() {
    return flag(it -> it.getRename(), it -> it.getPrepareSupport());
  }

  boolean relatedInformation() {
    return flag(it -> it.getPublishDiagnostics(), it -> it.getRelatedInformation());
  }

  boolean diagnosticVersions() {
    return flag(it -> it.getPublishDiagnostics(), it -> it.getVersionSupport());
  }

  boolean codeActionLiterals() {
    return option(it -> it.getCodeAction(), it -> it.getCodeActionLiteralSupport()).isPresent();
  }

  boolean preferredCodeActions() {
    return flag(it -> it.getCodeAction(), it -> it.getIsPreferredSupport());
  }

  /** Without code action literals a fix is a command, and the client must let us edit its text. */
  boolean fixesByCommand() {
    var workspace = Optional.ofNullable(client).map(it -> it.getWorkspace());
    return !codeActionLiterals() && workspace.map(it -> it.getApplyEdit()).orElse(false);
  }

  private <F> boolean flag(
      Function<TextDocumentClientCapabilities, F> feature, Function<F, Boolean> flag) {
    return option(feature, flag).orElse(false);
  }

  /** One option of a text document feature. The client may leave out any level. */
  private <F, T> Optional<T> option(
      Function<TextDocumentClientCapabilities, F> feature, Function<F, T> option) {
    return Optional.ofNullable(client).map(it -> it.getTextDocument()).map(feature).map(option);
  }
}
