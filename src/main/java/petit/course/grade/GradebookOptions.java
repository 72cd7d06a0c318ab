package petit.course.grade;

import org.jspecify.annotations.Nullable;
import petit.files.Inputs;
import petit.options.Arguments;
import petit.options.Option;

/**
 * Where the marks go. The name of a file that the teacher did not ask for is empty.
 *
 * @param separator that of the CSV, or null for the default
 * @param worksheet Moodle's grading worksheet, or null
 */
public record GradebookOptions(
    String csv,
    @Nullable Character separator,
    @Nullable String worksheet,
    String reports,
    String page) {
  public static GradebookOptions read(Arguments arguments) {
    String separator = arguments.value(Option.SEPARATOR, ",").replaceFirst("^(?:tab|\\\\t)$", "\t");
    if (!separator.matches("[,;:|\t]")) {
      throw Arguments.invalid(Option.SEPARATOR, "one of , ; : | tab", separator);
    }
    return new GradebookOptions(
        arguments.value(Option.CSV, Inputs.STANDARD),
        arguments.has(Option.SEPARATOR) ? separator.charAt(0) : null,
        arguments.has(Option.WORKSHEET) ? arguments.singleValue(Option.WORKSHEET) : null,
        arguments.value(Option.REPORTS, ""),
        arguments.value(Option.HTML, ""));
  }
}
