package petit.course.tutorials.exam;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/** The constructs in a program, each with a count: once, or more than once. */
public final class Constructs {
  private static final Map<String, Construct> BY_TEXT =
      Map.of(
          "+", Construct.ADD,
          "-", Construct.SUB,
          "*", Construct.MUL,
          "/", Construct.DIV,
          "if", Construct.IF,
          "double", Construct.DOUBLE_PARAMETER,
          "read", Construct.READ,
          "write", Construct.WRITE);

  private final Map<Construct, Integer> counts = new EnumMap<>(Construct.class);

  /** The constructs that a parser sees. It works on tokens, so the text may have errors. */
  static Constructs in(TestCase test) {
    Constructs found = new Constructs();
    found.addIf(!test.isValid(), Construct.ERROR);
    List<Token> tokens = TokenReader.all(Source.of("", test.sample().text()));
    int functions = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Construct spelt = BY_TEXT.get(tokens.get(i).text());
      if (spelt != null) {
        found.add(spelt);
      }
      TokenKind kind = tokens.get(i).kind();
      TokenKind before = kindAt(tokens, i - 1);
      TokenKind after = kindAt(tokens, i + 1);
      boolean isName = kind == TokenKind.IDENTIFIER;
      found.addIf(kind == TokenKind.DECIMAL, Construct.DECIMAL);
      found.addIf(kind.isSkipped(), Construct.COMMENT);
      found.addIf(kind == TokenKind.OPEN && before != TokenKind.IDENTIFIER, Construct.PARENTHESES);
      found.addIf(
          kind == TokenKind.COMMA, after.isType() ? Construct.SECOND_PARAMETER : Construct.COMMA);
      found.addIf(kind == TokenKind.EQUALS && ++functions > 1, Construct.SECOND_FUNCTION);
      found.addIf(
          isName && after == TokenKind.OPEN && !kindAt(tokens, i + 2).isType(), Construct.CALL);
      found.addIf(isName && after != TokenKind.OPEN && !before.isType(), Construct.VARIABLE);
    }
    return found;
  }

  private static TokenKind kindAt(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.END;
  }

  public void add(Construct construct) {
    counts.merge(construct, 1, (once, again) -> 2);
  }

  public void addIf(boolean condition, Construct construct) {
    if (condition) {
      add(construct);
    }
  }

  public void remove(Construct construct) {
    counts.remove(construct);
  }

  public Set<Construct> kinds() {
    return Collections.unmodifiableSet(counts.keySet());
  }

  public boolean hasAny(Construct... constructs) {
    return Stream.of(constructs).anyMatch(counts::containsKey);
  }

  public boolean containsAll(Constructs other) {
    return other.counts.entrySet().stream()
        .allMatch(it -> counts.getOrDefault(it.getKey(), 0) >= it.getValue());
  }
}
