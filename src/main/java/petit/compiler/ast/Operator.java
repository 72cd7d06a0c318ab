package petit.compiler.ast;

/** The binary operators. Each has the name of its terminal in the grammar. */
public enum Operator {
  ADD("+", "Add", 1),
  SUB("-", "Sub", 1),
  MUL("*", "Mul", 2),
  DIV("/", "Div", 2);

  private final String sign;
  private final String nodeName;
  private final int precedence;

  Operator(String sign, String nodeName, int precedence) {
    this.sign = sign;
    this.nodeName = nodeName;
    this.precedence = precedence;
  }

  /** How a program writes it. */
  public String sign() {
    return sign;
  }

  /** The operator's name in the printed tree. */
  public String nodeName() {
    return nodeName;
  }

  /** A higher number binds tighter. A test checks that the grammar agrees. */
  public int precedence() {
    return precedence;
  }

  /** Whether an integer 0 on its right is a division by zero. */
  public boolean divides() {
    return switch (this) {
      case ADD, SUB, MUL -> false;
      case DIV -> true;
    };
  }

  /** Java's integers wrap and round just as Petit's do. The caller checks for a zero divisor. */
  public int apply(int left, int right) {
    return switch (this) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      // The native front is C, where the smallest integer divided by -1 would crash.
      case DIV -> right == -1 ? -left : left / right;
    };
  }

  public double apply(double left, double right) {
    return switch (this) {
      case ADD -> left + right;
      case SUB -> left - right;
      case MUL -> left * right;
      case DIV -> left / right;
    };
  }
}
