package petit.editor.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** Those of an editor's abilities that change an answer. */
record Abilities(boolean markdown, boolean nestedSymbols, boolean preparesRename) {
  static Abilities of(@Nullable ClientCapabilities client) {
    Optional<TextDocumentClientCapabilities> text =
        Optional.ofNullable(client).map(ClientCapabilities::getTextDocument);
    return new Abilities(
        text.map(it -> it.getHover())
            .map(it -> it.getContentFormat())
            .map(it -> it.contains(MarkupKind.MARKDOWN))
            .orElse(false),
        text.map(it -> it.getDocumentSymbol())
            .map(it -> it.getHierarchicalDocumentSymbolSupport())
            .orElse(false),
        text.map(it -> it.getRename()).map(it -> it.getPrepareSupport()).orElse(false));
  }
}
