package petit.course.grade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the CSV that holds a score or a grade.
 *
 * @param text is empty if there is no grade. One that the teacher typed may not be a number.
 */
record Grade(int column, Scale scale, String text) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(?:[.,]\\d{1,20})?");

  /** How the grades of a column are written. {@code point} is the decimal sign. */
  record Scale(BigDecimal maximum, int decimals, char point) {
    static final Scale PERCENT = new Scale(BigDecimal.valueOf(100), 0, '.');

    /** Moodle rounds each grade to as many decimals as it shows in the maximum. */
    String asMoodleShows(String grade) {
      BigDecimal value = number(grade);
      return value == null
          ? grade
          : value.setScale(maximum.scale(), RoundingMode.HALF_UP).toPlainString();
    }

    String format(BigDecimal value) {
      return value.setScale(decimals, RoundingMode.DOWN).toPlainString().replace('.', point);
    }
  }

  static Grade of(@Nullable Mark mark, int column, Scale scale) {
    return new Grade(
        column,
        scale,
        mark == null || !mark.hasScore() ? "" : scale.format(mark.exact().outOf(scale.maximum())));
  }

  Grade withText(String other) {
    return new Grade(column, scale, other);
  }

  boolean isOnScale() {
    BigDecimal value = number(text);
    return value != null && value.signum() >= 0 && value.compareTo(scale.maximum()) <= 0;
  }

  boolean hasScaleOf(Grade other) {
    return scale.maximum().compareTo(other.scale.maximum()) == 0;
  }

  /** This grade as it is written in another cell. */
  String on(Grade cell) {
    BigDecimal value = number(text);
    return value == null || hasScaleOf(cell)
        ? text
        : cell.scale.format(
            value.multiply(cell.scale.maximum()).divide(scale.maximum(), MathContext.DECIMAL64));
  }

  /** As in "12.50 out of 20". */
  String inWords() {
    return number(text) == null
        ? text
        : text + " out of " + scale.maximum().stripTrailingZeros().toPlainString();
  }

  /** The cell's value with either decimal sign, or null if it is not a number. */
  static @Nullable BigDecimal number(String cell) {
    return NUMBER.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')) : null;
  }

  /** A spreadsheet may save 12.50 as 12,5, and may drop the apostrophe before a text. */
  static boolean isSame(String one, String other) {
    BigDecimal first = number(one);
    BigDecimal second = number(other);
    return (first != null && second != null)
        ? first.compareTo(second) == 0
        : CsvTable.unguarded(one).equals(CsvTable.unguarded(other));
  }

  /** Whether both cells are numbers, and the first is the lower. */
  static boolean isLower(String one, String other) {
    BigDecimal first = number(one);
    BigDecimal second = number(other);
    return first != null && second != null && first.compareTo(second) < 0;
  }
}
