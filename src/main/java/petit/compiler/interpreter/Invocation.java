package petit.compiler.interpreter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Type;
import petit.compiler.source.Source;
import petit.compiler.symbols.Callee;

/**
 * One call that a running program makes.
 *
 * @param site the call in the source, or null for the call that starts the program
 * @param source the text that holds the site
 * @param isTail whether it takes the place of the call that makes it. The two have one result.
 */
public record Invocation(
    Callee callee, List<Double> arguments, @Nullable Call site, Source source, boolean isTail) {
  /** As in {@code gcd(12, 18)}. */
  public String text() {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.add(show(callee.parameters().get(i).type(), arguments.get(i)));
    }
    return callee.identifier() + "(" + String.join(", ", values) + ")";
  }

  public String showResult(double result) {
    return show(callee.result().type(), result);
  }

  /** A double keeps its point, so that it does not look like an integer. */
  private static String show(Type type, double value) {
    if (type == Type.INTEGER) {
      return Integer.toString((int) value);
    }
    String text = DoubleFormat.format(value);
    return text.contains(".") || text.contains("e") || !Double.isFinite(value) ? text : text + ".0";
  }
}
