package petit.view.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Parameter;
import petit.compiler.syntax.TokenKind;
import petit.view.NodeLabel;

/** Writes what is on the value stack, without spaces, and in few letters however large it is. */
final class StackValue {
  private static final int LONGEST = 28;

  private final StringBuilder text = new StringBuilder();

  private StackValue() {}

  /** {@code _} stands for no value, as with a keyword or a parenthesis. */
  static String show(@Nullable Object value) {
    StackValue values = new StackValue();
    boolean saysNothing = false;
    for (TokenKind kind : TokenKind.values()) {
      saysNothing |= kind.spelling().equals(value);
    }
    values.add(value == null || saysNothing ? "_" : value);
    return values.text.length() > LONGEST
        ? values.text.substring(0, LONGEST - 3) + "..."
        : values.text.toString();
  }

  private void add(Object value) {
    if (value instanceof String word) {
      text.append(word, 0, Math.min(word.length(), LONGEST + 1));
    } else if (value instanceof List<?> list) {
      addAll("[", list, "]");
    } else if (value instanceof Parameter it) {
      add(it.name());
      add(":" + it.type());
    } else if (value instanceof Expression it) {
      NodeLabel label = NodeLabel.of(it);
      add(label.text().isEmpty() ? label.kind() : label.text());
      if (it instanceof Expression.Call || !it.parts().isEmpty()) {
        addAll("(", it.parts(), ")");
      }
    }
  }

  private void addAll(String open, List<?> items, String close) {
    text.append(open);
    for (int i = 0; i < items.size() && text.length() <= LONGEST; i++) {
      text.append(i > 0 ? "," : "");
      add(items.get(i));
    }
    text.append(close);
  }
}
