package petit.compiler.source;

/** A place as people count it: both from 1, and a column for each code point. */
public record Position(int line, int column) {
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
