package petit.course.judge;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import petit.compiler.diagnostic.Printable;

/**
 * A mark, and the results that it follows from. It is the weighted mean of the parts' fractions.
 */
public record Score(List<Part> parts) {
  public static final Score ZERO = new Score(List.of());

  /** Allows for floating-point error, so that 99.99999999999 is not rounded down to 99. */
  private static final double EPSILON = 1e-9;

  /** A feature, or a folder of cases. */
  public record Part(String name, long passed, long total, double weight) {
    public double fraction() {
      return passed == 0 ? 0 : (double) passed / total;
    }

    public int percent() {
      return (int) (100 * fraction() + EPSILON);
    }
  }

  private double fraction() {
    double weights = parts.stream().mapToDouble(Part::weight).sum();
    return parts.stream().mapToDouble(it -> it.weight() * it.fraction() / weights).sum();
  }

  /** Rounded down, so that 100 means that every program passed. */
  public int percent() {
    return (int) (100 * fraction() + EPSILON);
  }

  /** The exact score on another scale, rounded down to two decimals. */
  public BigDecimal outOf(BigDecimal maximum) {
    return maximum
        .multiply(BigDecimal.valueOf(fraction() + EPSILON / 1000))
        .setScale(2, RoundingMode.DOWN);
  }

  /** A table from which the score can be worked out by hand. */
  public String explain() {
    StringBuilder table = new StringBuilder("Score: " + percent() + " out of 100,");
    table.append(" which is the weighted mean of these fractions, rounded down.\n");
    for (Part part : parts) {
      String count = part.passed() + "/" + part.total();
      String weight =
          BigDecimal.valueOf(part.weight())
              .setScale(6, RoundingMode.HALF_UP)
              .stripTrailingZeros()
              .toPlainString();
      table.append("  %9s  weight %-8s %s\n".formatted(count, weight, Printable.text(part.name())));
    }
    return table.toString();
  }
}
