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

  /** A double is written as in the source if that is exact, as LLVM asks, or else as its bits. */
  static String constant(Constant constant) {
    if (constant.type() == Type.INTEGER) {
      return Integer.toString((int) constant.value());
    } else if (constant.origin() instanceof Decimal literal
        && literal.text().length() <= 20
        && isExact(literal)) {
      return literal.text().startsWith(".") ? "0" + literal.text() : literal.text();
    }
    long bits = Double.doubleToLongBits(constant.value());
    return "0x" + Escapes.hex(bits, 16);
  }

  /** LLVM takes a decimal literal only if a double has exactly that value. */
  private static boolean isExact(Decimal literal) {
    String digits = literal.text().replace(".", "");
    while (digits.startsWith("0") || digits.endsWith("0")) {
      digits =
          digits.startsWith("0") ? digits.substring(1) : digits.substring(0, digits.length() - 1);
    }
    return digits.isEmpty() || digits.equals(DecimalDigits.exact(literal.value()).digits());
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
