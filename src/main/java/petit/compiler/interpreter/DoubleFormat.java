package petit.compiler.interpreter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints a double as C does with the first of {@code %.15g} to {@code %.17g} that is exact. */
final class DoubleFormat {
  private DoubleFormat() {}

  static String format(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "inf";
    }
    double magnitude = Math.abs(value);
    for (int digits = 15; ; digits++) {
      BigDecimal rounded =
          new BigDecimal(magnitude).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (digits == 17 || Double.parseDouble(rounded.toString()) == magnitude) {
        return sign + general(rounded.stripTrailingZeros(), digits);
      }
    }
  }

  /** {@code %g} uses an exponent, of at least two digits, only for very small or large numbers. */
  private static String general(BigDecimal number, int digits) {
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
