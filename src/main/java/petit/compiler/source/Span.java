package petit.compiler.source;

/** The text from offset {@code start} up to, but without, offset {@code end}. */
public record Span(int start, int end) {
  /** The empty span just before the character at {@code offset}. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** The span of {@code text} when it stands at {@code start}. */
  public static Span of(int start, String text) {
    return new Span(start, start + text.length());
  }
}
