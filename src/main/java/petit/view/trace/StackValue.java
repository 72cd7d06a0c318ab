package petit.view.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Parameter;

/** Writes what is on the value stack, without spaces, and in few letters however large it is. */
final class StackValue {
  private static final int LONGEST = 28;

  private final StringBuilder text = new StringBuilder();

  private StackValue() {}

  /** {@code _} stands for no value. */
  static String show(@Nullable Object value) {
    StackValue values = new StackValue();
    values.add(value == null || value.equals("") ? "_" : value);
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
    } else if (value instanceof Expression.Variable it) {
      add(it.name());
    } else if (value instanceof Expression.Natural it) {
      add(it.text());
    } else if (value instanceof Expression.Decimal it) {
      add(it.text());
    } else if (value instanceof Expression it) {
      add(
          it instanceof Expression.Binary binary
              ? binary.operator().nodeName()
              : it instanceof Expression.Call call ? call.name() : "If");
      addAll("(", it.parts(), ")");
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
