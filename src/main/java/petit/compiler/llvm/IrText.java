package petit.compiler.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import petit.compiler.ast.Expression.Decimal;
import petit.compiler.ast.Type;
import petit.compiler.ir.Term.Constant;
import petit.compiler.text.DecimalDigits;
import petit.compiler.text.Escapes;

/** How Petit's types, names and constants are spelled in LLVM IR. */
public final class IrText {
  /** LLVM rejects local names much longer than this. */
  private static final int LONGEST_LOCAL_NAME = 1000;

  private static final int LONGEST_LITERAL = 30;

  private static final String[] FIRST_TEMPORARIES = firstTemporaries();

  private IrText() {}

  /** Every function uses the low numbers, so their names are made only once. */
  static String temporary(int number) {
    return number < FIRST_TEMPORARIES.length ? FIRST_TEMPORARIES[number] : "%" + number;
  }

  private static String[] firstTemporaries() {
    String[] names = new String[64];
    for (int i = 0; i < names.length; i++) {
      names[i] = "%" + i;
    }
    return names;
  }

  public static String type(Type type) {
    return type == Type.INTEGER ? "i32" : "double";
  }

  /**
   * The name of a parameter's value. It must differ from the labels: `entry`, and names with a dot.
   */
  static String local(String name, int index) {
    boolean usable = !name.equals("entry") && name.length() <= LONGEST_LOCAL_NAME;
    return usable ? "%".concat(name) : "%parameter." + index;
  }

  /** A double is written as in the source. A very long one is cut to the digits that matter. */
  static String constant(Constant constant) {
    double value = constant.value();
    if (constant.type() == Type.INTEGER) {
      return Integer.toString((int) value);
    } else if (constant.origin() instanceof Decimal literal
        && literal.value() == value
        && literal.text().length() <= LONGEST_LITERAL) {
      return literal.text().startsWith(".") ? "0" + literal.text() : literal.text();
    }
    String text = DecimalDigits.exact(value).round(DecimalDigits.precision(value)).scientific();
    return text.contains(".") ? text : text.replace("e", ".0e"); // LLVM needs the point.
  }

  /** The text's UTF-8 bytes in quotes, with all but plain ASCII escaped. */
  public static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : text.getBytes(UTF_8)) {
      if (b < ' ' || b > '~' || b == '"' || b == '\\') {
        quoted.append('\\').append(Escapes.hex(Byte.toUnsignedInt(b), 2));
      } else {
        quoted.append((char) b);
      }
    }
    return quoted.append('"').toString();
  }
}
