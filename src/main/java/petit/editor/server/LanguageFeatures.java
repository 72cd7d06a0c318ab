package petit.editor.server;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Span;
import petit.compiler.symbols.InferredType;
import petit.editor.analysis.Completion;
import petit.editor.analysis.Description;
import petit.editor.analysis.EnclosingCall;

/** Builds the protocol's responses for hover, completion, signatures, symbols and hints. */
final class LanguageFeatures {
  private LanguageFeatures() {}

  @SuppressWarnings("deprecation") // MarkedString is for editors that lack MarkupContent.
  static @Nullable Hover hover(OpenFile file, int offset, @Nullable String format) {
    Description.Located located = Description.at(file.document(), offset);
    if (located == null) {
      return null;
    }
    Description description = located.description();
    String text =
        MarkupKind.MARKDOWN.equals(format)
            ? markdown(description.code(), description.comment())
            : (description.code() + "\n\n" + description.comment()).strip();
    Range range = file.range(located.span());
    return format == null
        ? new Hover(
            List.of(Either.forRight(new org.eclipse.lsp4j.MarkedString("text", text))), range)
        : new Hover(new MarkupContent(format, text), range);
  }

  private static String markdown(String code, String comment) {
    // A comment must not be read as Markdown, so use a code fence that it does not contain.
    String fence = "```";
    while (comment.contains(fence)) {
      fence += fence;
    }
    return "```petit\n"
        + code
        + "\n```"
        + (comment.isEmpty() ? "" : "\n" + fence + "text\n" + comment + "\n" + fence);
  }

  static List<CompletionItem> completions(OpenFile file, int offset) {
    List<CompletionItem> items = new ArrayList<>();
    for (Completion completion : Completion.at(file.document(), offset)) {
      CompletionItem item = new CompletionItem(completion.word());
      item.setKind(
          switch (completion.kind()) {
            case PARAMETER -> CompletionItemKind.Variable;
            case FUNCTION -> CompletionItemKind.Function;
            case KEYWORD -> CompletionItemKind.Keyword;
          });
      item.setSortText(Integer.toString(10_000_000 + items.size())); // Keeps their order.
      item.setDetail(completion.description().code());
      item.setDocumentation(completion.description().comment());
      items.add(item);
    }
    return items;
  }

  static @Nullable SignatureHelp signatures(OpenFile file, int offset, boolean labelOffsets) {
    EnclosingCall call = EnclosingCall.at(file.document(), offset);
    return call == null
        ? null
        : new SignatureHelp(
            call.signatures().stream().map(it -> signature(it, labelOffsets)).toList(),
            call.signature(),
            call.argument());
  }

  private static SignatureInformation signature(Description function, boolean labelOffsets) {
    String code = function.code();
    String parameters = code.substring(code.indexOf('(') + 1, code.indexOf(')'));
    List<ParameterInformation> each = new ArrayList<>();
    int start = code.indexOf('(') + 1;
    for (String parameter : parameters.isEmpty() ? new String[0] : parameters.split(", ", -1)) {
      ParameterInformation information = new ParameterInformation(parameter);
      if (labelOffsets) {
        // Offsets are better than text, since `integer a` is also the start of `integer ab`.
        information.setLabel(Tuple.two(start, start + parameter.length()));
      }
      each.add(information);
      start += parameter.length() + ", ".length();
    }
    return new SignatureInformation(code, function.comment(), each);
  }

  @SuppressWarnings("deprecation") // The flat form is for editors without nested symbols.
  static List<Either<SymbolInformation, DocumentSymbol>> symbols(OpenFile file, boolean nested) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (CheckedFunction function : file.document().functions()) {
      Span extent = file.document().tokens().extent(function);
      symbols.add(
          nested
              ? Either.forRight(
                  new DocumentSymbol(
                      function.name(),
                      SymbolKind.Function,
                      file.range(extent),
                      file.range(function.declaration().nameSpan()),
                      Description.signature(function.symbol()).substring(function.name().length()),
                      function.declaration().parameters().stream()
                          .map(it -> symbol(file, it))
                          .toList()))
              : Either.forLeft(
                  new SymbolInformation(
                      function.name(), SymbolKind.Function, file.location(extent))));
    }
    return symbols;
  }

  private static DocumentSymbol symbol(OpenFile file, Parameter parameter) {
    return new DocumentSymbol(
        parameter.name(),
        SymbolKind.Variable,
        file.range(parameter.span()),
        file.range(parameter.nameSpan()),
        parameter.type().toString());
  }

  /** The inferred result type, after each heading in the span. */
  static List<InlayHint> hints(OpenFile file, Span span) {
    List<InlayHint> hints = new ArrayList<>();
    for (CheckedFunction function : file.document().functions()) {
      InferredType result = function.symbol().result();
      int place = file.document().tokens().headingEnd(function);
      if (result.isKnown() && span.start() <= place && place <= span.end()) {
        InlayHint hint = new InlayHint(file.position(place), Either.forLeft(": " + result.type()));
        hint.setKind(InlayHintKind.Type);
        hint.setPaddingLeft(true);
        hints.add(hint);
      }
    }
    return hints;
  }
}
