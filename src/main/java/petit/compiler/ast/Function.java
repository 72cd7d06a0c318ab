package petit.compiler.ast;

import java.util.List;
import petit.compiler.source.Span;

/**
 * A function's definition.
 *
 * @param start the offset of its name
 * @param size how many expressions make up its body
 */
public record Function(
    String name, int start, List<Parameter> parameters, Expression body, int size) {
  public Function {
    parameters = List.copyOf(parameters);
  }

  /** Whether only its heading could be read. */
  public boolean isBroken() {
    return body instanceof Expression.Unparsed;
  }

  public Span nameSpan() {
    return Span.of(start, name);
  }

  public Span span() {
    return new Span(start, body.end());
  }
}
