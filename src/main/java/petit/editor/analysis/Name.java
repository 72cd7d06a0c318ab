package petit.editor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.Symbol;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * A name in the text, and what the checker says that it means.
 *
 * @param owner the function whose variable it is, or null if it names a function
 */
public record Name(Document document, Token token, Symbol symbol, @Nullable CheckedFunction owner) {
  /** The name that the cursor is in or touches. */
  public static @Nullable Name at(Document document, int offset) {
    int index = document.outline().nameAt(offset);
    return index < 0 ? null : document.name(index);
  }

  /** Null for a built-in, and for a name that is not declared. */
  public @Nullable Span definition() {
    return symbol.declaration();
  }

  /** The definition too. If a name is declared twice, its uses count for the first. */
  public List<Span> occurrences() {
    return namesSpelt(token.text()).stream()
        .filter(other -> Objects.equals(other.definition(), definition()))
        .map(other -> other.token.span())
        .toList();
  }

  /** Why it cannot be renamed at all, or null if it can. */
  public @Nullable String whyFixed() {
    String reason = symbol instanceof Builtin ? " is built in" : " is not declared";
    return definition() != null ? null : Printable.quote(token.text()) + reason;
  }

  /** Why it cannot get that name, or null if it can. */
  public @Nullable String objectionTo(String name) {
    Token first = new TokenReader(Source.of("", name)).next();
    String quoted = Printable.quote(name);
    if (whyFixed() != null || name.equals(token.text())) {
      return whyFixed();
    } else if (!first.text().equals(name) || !name.matches("[A-Za-z].*")) {
      return quoted + " is not a name; a name is an ASCII letter, and then letters and digits";
    } else if (first.kind() != TokenKind.IDENTIFIER) {
      return quoted + " is a keyword";
    } else if (owner == null
        && document.callee(name) instanceof Builtin it
        && !it.isReplaceable()) {
      return quoted + " is built in";
    } else if (!namesSpelt(name).isEmpty()) {
      return owner == null
          ? "the program already defines or calls a function " + quoted
          : Printable.quote(owner.name()) + " already uses the name " + quoted;
    }
    return null;
  }

  /** The names with that text among the functions, or among this function's variables. */
  private List<Name> namesSpelt(String text) {
    Outline outline = document.outline();
    Span scope = owner == null ? document.source().whole() : outline.extent(owner);
    List<Name> found = new ArrayList<>();
    int last = outline.before(scope.end());
    for (int i = outline.before(scope.start()) + 1; i <= last; i++) {
      Name name = outline.token(i).text().equals(text) ? document.name(i) : null;
      if (name != null && Objects.equals(name.owner, owner)) {
        found.add(name);
      }
    }
    return found;
  }
}
