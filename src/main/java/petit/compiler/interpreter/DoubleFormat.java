package petit.compiler.interpreter;

import petit.compiler.text.DecimalDigits;

/** Prints a double as C does with the first of {@code %.15g} to {@code %.17g} that is exact. */
final class DoubleFormat {
  private DoubleFormat() {}

  static String format(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Double.doubleToLongBits(value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    int precision = DecimalDigits.precision(value);
    DecimalDigits number = DecimalDigits.exact(value).round(precision);
    // %g uses an exponent only for very small or very large numbers.
    boolean plain = number.exponent() >= -4 && number.exponent() < precision;
    return sign + (plain ? number.plain() : number.scientific());
  }
}
