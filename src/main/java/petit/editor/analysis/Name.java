package petit.editor.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.diagnostic.Printable;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * A name in the text. Functions share one table, and each function's parameters have their own, so
 * two names mean the same if they are spelt alike and are in the same table.
 *
 * @param owner the function whose parameter it is, or null if it names a function
 */
public record Name(Document document, Token token, @Nullable CheckedFunction owner) {
  /** The name that the cursor is in or touches. */
  public static @Nullable Name at(Document document, int offset) {
    Outline outline = document.outline();
    int index = outline.nameAt(offset);
    if (index < 0) {
      return null;
    }
    Token token = outline.token(index);
    if (outline.namesFunction(index)) {
      return new Name(document, token, null);
    }
    CheckedFunction owner = outline.functionAround(token.start());
    return owner == null ? null : new Name(document, token, owner);
  }

  /** Null for a built-in, and for a name that is not declared. */
  public @Nullable Span definition() {
    List<Span> all = declarations();
    return all.contains(token.span()) ? token.span() : all.isEmpty() ? null : all.get(0);
  }

  /** The definition too. If a name is declared twice, its uses count for the first. */
  public List<Span> occurrences() {
    List<Span> repeated = declarations().stream().skip(1).toList();
    if (repeated.contains(token.span())) {
      return List.of(token.span());
    }
    return spelt(token.text()).stream().filter(span -> !repeated.contains(span)).toList();
  }

  /** Why it cannot be renamed at all, or null if it can. */
  public @Nullable String whyFixed() {
    if (definition() != null) {
      return null;
    }
    boolean builtin = owner == null && !document.callees(token.text()).isEmpty();
    return Printable.quote(token.text()) + (builtin ? " is built in" : " is not declared");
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
        && Stream.of(Builtin.WRITE, Builtin.READ).anyMatch(it -> it.petitName().equals(name))) {
      return quoted + " is built in";
    } else if (!spelt(name).isEmpty()) {
      return owner == null
          ? "the program already defines or calls a function " + quoted
          : Printable.quote(owner.name()) + " already uses the name " + quoted;
    }
    return null;
  }

  private List<Span> declarations() {
    return owner == null
        ? document.functions().stream()
            .filter(function -> function.name().equals(token.text()))
            .map(function -> function.declaration().nameSpan())
            .toList()
        : owner.declaration().parameters().stream()
            .filter(parameter -> parameter.name().equals(token.text()))
            .map(Parameter::nameSpan)
            .toList();
  }

  /** The names in this one's table that are so spelt. */
  private List<Span> spelt(String text) {
    Outline outline = document.outline();
    Span scope = owner == null ? document.source().whole() : outline.extent(owner);
    List<Span> found = new ArrayList<>();
    for (int i = outline.before(scope.start()) + 1, last = outline.before(scope.end());
        i <= last;
        i++) {
      if (outline.token(i).text().equals(text) && outline.namesFunction(i) == (owner == null)) {
        found.add(outline.token(i).span());
      }
    }
    return found;
  }
}
