package petit.compiler.text;

import java.math.BigInteger;

/**
 * The magnitude of a finite double in base ten: 1.25e3 has the digits 125 and the exponent 3.
 *
 * <p>{@code Double.toString} and {@code BigDecimal} give different digits in different versions of
 * Java, and in TeaVM. This class uses only integers, so every build prints the same text.
 *
 * @param digits without zeros at the end, unless the number is 0
 */
public record DecimalDigits(String digits, int exponent) {
  /** All the digits. A double is an integer times a power of two, so they always come to an end. */
  public static DecimalDigits exact(double value) {
    long bits = Double.doubleToLongBits(value);
    int biased = (int) (bits >> 52) & 0x7FF;
    long mantissa = (bits & ((1L << 52) - 1)) + (biased == 0 ? 0 : 1L << 52);
    int power = Math.max(biased, 1) - 1075;
    if (mantissa == 0) {
      return new DecimalDigits("0", 0);
    }
    // To divide by 2, multiply by 5 and move the point.
    BigInteger factor = BigInteger.valueOf(power < 0 ? 5 : 2).pow(Math.abs(power));
    String digits = BigInteger.valueOf(mantissa).multiply(factor).toString();
    return of(digits, digits.length() - 1 + Math.min(power, 0));
  }

  /** The fewest of 15, 16 and 17 digits that read back as the same double. */
  public static int precision(double value) {
    DecimalDigits exact = exact(value);
    int count = 15;
    while (count < 17 && Double.parseDouble(exact.round(count).scientific()) != Math.abs(value)) {
      count++;
    }
    return count;
  }

  /** Rounded to {@code count} digits, which is at most 18. A tie goes to the even digit. */
  public DecimalDigits round(int count) {
    if (digits.length() <= count) {
      return this;
    }
    long kept = Long.parseLong(digits.substring(0, count));
    int againstHalf = digits.substring(count).compareTo("5");
    boolean up = againstHalf > 0 || (againstHalf == 0 && kept % 2 == 1);
    String rounded = Long.toString(up ? kept + 1 : kept);
    return of(rounded, exponent + rounded.length() - count);
  }

  /** As in {@code 1250} and {@code 0.0125}. */
  public String plain() {
    int whole = exponent + 1;
    if (whole <= 0) {
      return "0." + "0".repeat(-whole) + digits;
    }
    return whole >= digits.length()
        ? digits + "0".repeat(whole - digits.length())
        : digits.substring(0, whole) + "." + digits.substring(whole);
  }

  /** As in {@code 1.25e+03}. */
  public String scientific() {
    String sign = exponent < 0 ? "e-" : "e+";
    int size = Math.abs(exponent);
    return new DecimalDigits(digits, 0).plain() + sign + (size < 10 ? "0" : "") + size;
  }

  private static DecimalDigits of(String digits, int exponent) {
    int end = digits.length();
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    return new DecimalDigits(digits.substring(0, end), exponent);
  }
}
