package petit.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.symbols.Symbol;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenReader;

/**
 * A token, with the tree node and the symbol that the HTML page links it to.
 *
 * @param owner the span of the innermost expression, parameter or function around the token
 * @param symbol the key of the symbol that the token names, or the empty string
 */
public record LinkedToken(Token token, @Nullable Span owner, String symbol) {

  /** All tokens, including comments and invalid ones. If the program is null, none has links. */
  static List<LinkedToken> all(Source source, @Nullable CheckedProgram program) {
    // The walk is in pre-order, from left to right, so one pass over the tokens finds every owner.
    Set<Span> spans = new LinkedHashSet<>();
    Map<Integer, String> keys = new HashMap<>();
    if (program != null) {
      TreeWalk.walk(
          program.tree(),
          null,
          (depth, label, span, type) -> {
            if (depth > 0) {
              spans.add(span);
            }
          });
      for (CheckedFunction function : program.functions()) {
        function.symbolsByOffset().forEach((at, symbol) -> keys.put(at, key(symbol, function)));
      }
    }
    Deque<Span> ahead = new ArrayDeque<>(spans);
    Deque<Span> around = new ArrayDeque<>();
    List<LinkedToken> linked = new ArrayList<>();
    for (Token token : TokenReader.all(source)) {
      while (!around.isEmpty() && around.element().end() <= token.start()) {
        around.pop();
      }
      while (!ahead.isEmpty() && ahead.element().start() <= token.start()) {
        around.push(ahead.remove());
      }
      Span owner = token.kind().isSkipped() ? null : around.peek();
      linked.add(new LinkedToken(token, owner, keys.getOrDefault(token.start(), "")));
    }
    return linked;
  }

  /** The key of a function is its name. The key of a variable also identifies its scope. */
  static String key(Symbol symbol, CheckedFunction function) {
    int scope =
        symbol instanceof VariableSymbol local
                && local.declaration().start() >= function.body().start()
            ? local.declaration().start()
            : function.declaration().start();
    return (symbol.isFunction() ? "" : scope + ".") + symbol.identifier();
  }

  String attributes() {
    return Html.link(owner) + (symbol.isEmpty() ? "" : " data-uses=\"" + symbol + "\"");
  }
}
