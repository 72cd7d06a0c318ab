package petit.compiler.ast;

import petit.compiler.source.Span;

/** A parameter's declaration, whose type keyword stands at offset {@code start}. */
public record Parameter(Type type, int start, String name, int nameStart) {
  public Span nameSpan() {
    return Span.of(nameStart, name);
  }

  public Span span() {
    return new Span(start, nameStart + name.length());
  }
}
