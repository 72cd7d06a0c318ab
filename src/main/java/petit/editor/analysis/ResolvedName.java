package petit.editor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Symbol;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * A name in the text, with the symbol that it refers to.
 *
 * @param owner the function that the variable belongs to, or null if the name is a function name
 */
public record ResolvedName(
    Document document, Token token, Symbol symbol, @Nullable CheckedFunction owner) {
  /** The name that the cursor is in or touches. */
  public static @Nullable ResolvedName at(Document document, int offset) {
    int index = document.tokens().nameAt(offset);
    return index < 0 ? null : document.name(index);
  }

  /** Null for a built-in, and for a name that is not declared. */
  public @Nullable Span definition() {
    return symbol.declaration();
  }

  /** All uses and the definition. If a name is declared twice, its uses belong to the first. */
  public List<Span> occurrences() {
    return namesInScope(token.text()).stream()
        .filter(other -> Objects.equals(other.definition(), definition()))
        .map(other -> other.token.span())
        .toList();
  }

  /** The reason why this name cannot be renamed, or null if it can. */
  public @Nullable String renameError() {
    String reason = symbol instanceof Builtin ? " is built in" : " is not declared";
    return definition() != null ? null : Printable.quote(token.text()) + reason;
  }

  /** The reason why the new name is not allowed, or null if it is. */
  public @Nullable String newNameError(String name) {
    Token first = new TokenReader(Source.of("", name)).next();
    String quoted = Printable.quote(name);
    if (renameError() != null || name.equals(token.text())) {
      return renameError();
    } else if (!first.text().equals(name) || !name.matches("[A-Za-z].*")) {
      return quoted + " is not a name; a name is an ASCII letter, and then letters and digits";
    } else if (first.kind() != TokenKind.IDENTIFIER) {
      return quoted + " is a keyword";
    } else if (owner == null
        && document.callee(name) instanceof Builtin it
        && !it.isReplaceable()) {
      return quoted + " is built in";
    } else if (!namesInScope(name).isEmpty()) {
      return owner == null
          ? "the program already defines or calls a function " + quoted
          : Printable.quote(owner.name()) + " already uses the name " + quoted;
    }
    return null;
  }

  /** All names with this text in the same scope: the functions, or the owner's variables. */
  private List<ResolvedName> namesInScope(String text) {
    TokenIndex tokens = document.tokens();
    Span scope = owner == null ? document.source().whole() : tokens.extent(owner);
    List<ResolvedName> found = new ArrayList<>();
    int last = tokens.before(scope.end());
    for (int i = tokens.before(scope.start()) + 1; i <= last; i++) {
      ResolvedName name = tokens.token(i).text().equals(text) ? document.name(i) : null;
      if (name != null && Objects.equals(name.owner, owner)) {
        found.add(name);
      }
    }
    return found;
  }
}
