package petit.course.grade;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.files.Inputs;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * Where the marks go. The name of a file that the teacher did not ask for is empty.
 *
 * @param separator between the cells of the CSV, or null for the default
 * @param worksheet Moodle's grading worksheet, or null
 * @param only the submissions to mark; if it is empty, all of them
 * @param outOf the scale of the last column, or null if there is no such column
 */
public record GradebookOptions(
    String csv,
    @Nullable Character separator,
    @Nullable String worksheet,
    String reports,
    String page,
    List<String> only,
    @Nullable BigDecimal outOf,
    boolean perStudent) {
  public static GradebookOptions read(Arguments arguments) {
    String separator = arguments.value(Option.SEPARATOR, ",").replaceFirst("^(?:tab|\\\\t)$", "\t");
    if (!separator.matches("[,;:|\t]")) {
      throw Arguments.invalid(Option.SEPARATOR, "one of , ; : | tab", separator);
    }
    String outOf = arguments.value(Option.OUT_OF);
    if (outOf != null && !outOf.matches("(?=.*[1-9])\\d{1,6}(?:\\.\\d{1,6})?")) {
      throw Arguments.invalid(Option.OUT_OF, "a number above 0, such as 20", outOf);
    } else if (arguments.has(Option.WORKSHEET)
        && (outOf != null || arguments.has(Option.PER_STUDENT))) {
      throw Failure.usage(
          "a worksheet has its own scale and rows, so leave out --out-of and --per-student");
    }
    return new GradebookOptions(
        arguments.value(Option.CSV, Inputs.STANDARD),
        arguments.has(Option.SEPARATOR) ? separator.charAt(0) : null,
        arguments.has(Option.WORKSHEET) ? arguments.singleValue(Option.WORKSHEET) : null,
        arguments.value(Option.REPORTS, ""),
        arguments.value(Option.HTML, ""),
        arguments.values(Option.ONLY),
        outOf == null ? null : new BigDecimal(outOf),
        arguments.has(Option.PER_STUDENT));
  }
}
