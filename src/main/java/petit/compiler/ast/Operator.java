package petit.compiler.ast;

/** The binary operators. Each has the name of its terminal in the grammar. */
public enum Operator {
  ADD("+", "Add"),
  SUB("-", "Sub"),
  MUL("*", "Mul"),
  DIV("/", "Div");

  private final String sign;
  private final String nodeName;

  Operator(String sign, String nodeName) {
    this.sign = sign;
    this.nodeName = nodeName;
  }

  /** How a program writes it. */
  public String sign() {
    return sign;
  }

  /** How the printed tree calls it. */
  public String nodeName() {
    return nodeName;
  }
}
