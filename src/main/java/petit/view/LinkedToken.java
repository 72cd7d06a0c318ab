package petit.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * A token, and what the page links it to.
 *
 * @param owner the innermost expression, parameter or function around it
 * @param symbol the key of the symbol that it names, or the empty string
 */
public record LinkedToken(Token token, @Nullable Span owner, String symbol) {

  /** Every token of the source, comments and mistakes included. */
  static List<LinkedToken> all(Source source, @Nullable Program tree) {
    List<Token> tokens = TokenReader.all(source);
    // The walk gives parents first and goes from left to right, so one sweep finds every owner.
    Set<Span> spans = new LinkedHashSet<>();
    if (tree != null) {
      TreeWalk.walk(
          tree,
          null,
          (depth, label, span, type) -> {
            if (depth > 0) {
              spans.add(span);
            }
          });
    }
    Deque<Span> ahead = new ArrayDeque<>(spans);
    Deque<Span> around = new ArrayDeque<>();
    List<LinkedToken> linked = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      while (!around.isEmpty() && around.element().end() <= token.start()) {
        around.pop();
      }
      while (!ahead.isEmpty() && ahead.element().start() <= token.start()) {
        around.push(ahead.remove());
      }
      String symbol = "";
      if (token.kind() == TokenKind.IDENTIFIER && !around.isEmpty()) {
        symbol = isCalled(tokens, i) ? token.text() : parameterKey(around.getLast(), token.text());
      }
      linked.add(new LinkedToken(token, token.kind().isSkipped() ? null : around.peek(), symbol));
    }
    return linked;
  }

  private static boolean isCalled(List<Token> tokens, int index) {
    int next = index + 1;
    while (next < tokens.size() && tokens.get(next).kind().isSkipped()) {
      next++;
    }
    return next < tokens.size() && tokens.get(next).kind() == TokenKind.OPEN;
  }

  /** A function's key is its name. A parameter's also says which function it belongs to. */
  static String parameterKey(Span function, String name) {
    return function.start() + "." + name;
  }

  String attributes() {
    return Html.link(owner) + (symbol.isEmpty() ? "" : " data-uses=\"" + symbol + "\"");
  }
}
