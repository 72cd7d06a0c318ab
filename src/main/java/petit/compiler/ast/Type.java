package petit.compiler.ast;

/** The two types of Petit. */
public enum Type {
  INTEGER("integer"),
  DOUBLE("double");

  private final String keyword;

  Type(String keyword) {
    this.keyword = keyword;
  }

  /** The keyword. */
  @Override
  public String toString() {
    return keyword;
  }
}
