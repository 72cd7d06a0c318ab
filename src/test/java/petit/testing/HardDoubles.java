package petit.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Doubles that are easy to print wrongly, written as Petit literals. */
public final class HardDoubles {
  private HardDoubles() {}

  /** Powers of two and of ten with their neighbours, and random numbers of every size. */
  public static List<String> literals() {
    List<Double> values =
        new ArrayList<>(
            List.of(
                0.0,
                Double.parseDouble("2e23"),
                (double) 14084925386114732L,
                Double.MIN_VALUE,
                Double.MAX_VALUE));
    Random random = new Random(1);
    for (int power = -30; power <= 30; power++) {
      for (double round : List.of(Double.parseDouble("1e" + power), Math.scalb(1.0, 2 * power))) {
        values.addAll(List.of(Math.nextDown(round), round, Math.nextUp(round)));
      }
      values.add(Math.scalb(random.nextDouble(), 34 * power));
      values.add(Math.scalb(random.nextDouble(), 2 * power));
      values.add(Math.scalb((double) random.nextLong(1L << 53), power / 4));
    }
    return values.stream()
        .map(value -> BigDecimal.valueOf(value).toPlainString())
        .map(text -> text.contains(".") ? text : text + ".0")
        .toList();
  }

  /** A program that writes each of them, and its negation. */
  public static String program() {
    return "both(double x) = write(x) + write(x * (0.0 - 1.0))\nmain(integer i) = both("
        + String.join(") + both(", literals())
        + ")";
  }
}
