package petit.course.grade;

import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.grade.intake.Roster;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * Which submissions to mark, and where the marks go. The name of a file that the teacher did not
 * ask for is empty.
 *
 * @param separator between the cells of the CSV, or null for the default
 * @param worksheet Moodle's grading worksheet, or null
 * @param results the folder of the stored results
 * @param only the submissions to mark; if it is empty, all that have changed
 * @param forgetsChoices whether {@code --build} was given with an empty command
 * @param outOf the scale of the last column, or null if there is no such column
 */
public record GradebookOptions(
    String csv,
    @Nullable Character separator,
    @Nullable String worksheet,
    String reports,
    String page,
    String results,
    List<String> only,
    Choices choices,
    boolean forgetsChoices,
    @Nullable BigDecimal outOf,
    boolean perStudent,
    boolean showsCases) {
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
    } else if (arguments.has(Option.FOLDER) && arguments.values(Option.ONLY).size() != 1) {
      throw Failure.usage("--folder is for one submission; name it with --only");
    }
    String csv = output(arguments, Option.CSV, "marks.csv");
    String reports = output(arguments, Option.REPORTS, "reports");
    String page = output(arguments, Option.HTML, "class.html");
    String build = arguments.singleValue(Option.BUILD).strip();
    return new GradebookOptions(
        csv.isEmpty() ? Inputs.STANDARD : csv,
        arguments.has(Option.SEPARATOR) ? separator.charAt(0) : null,
        arguments.has(Option.WORKSHEET) ? arguments.singleValue(Option.WORKSHEET) : null,
        reports,
        page,
        arguments.has(Option.OUT_DIR)
            ? new File(arguments.singleValue(Option.OUT_DIR), "results").getPath()
            : resultsBeside(csv, page, reports),
        arguments.values(Option.ONLY),
        new Choices(
            build, arguments.singleValue(Option.COMPILER), arguments.singleValue(Option.FOLDER)),
        arguments.has(Option.BUILD) && build.isEmpty(),
        outOf == null ? null : new BigDecimal(outOf),
        arguments.has(Option.PER_STUDENT),
        arguments.has(Option.SHOW_CASES));
  }

  private static String output(Arguments arguments, Option option, String nameInFolder) {
    if (!arguments.has(Option.OUT_DIR)) {
      return arguments.value(option, "");
    } else if (arguments.has(option)) {
      throw Failure.usage("--out-dir has its own " + nameInFolder + ", so leave out " + option);
    } else if (arguments.singleValue(Option.OUT_DIR).isEmpty()) {
      throw Failure.usage("--out-dir needs the name of a folder");
    }
    return new File(arguments.singleValue(Option.OUT_DIR), nameInFolder).getPath();
  }

  private static String resultsBeside(String csv, String page, String reports) {
    return Stream.concat(
            Stream.of(csv, page).filter(it -> !it.isEmpty() && !Destination.isStream(it)),
            Stream.of(reports)
                .filter(it -> !it.isEmpty())
                .map(it -> new File(it).getPath().replaceFirst("(^|/)(\\.\\.?)$", "$1$2/reports")))
        .findFirst()
        .map(it -> it + Roster.RESULTS_ENDING)
        .orElse("");
  }

  /** Whether someone will read the causes of the lost marks. */
  public boolean explains() {
    return !(reports + page).isEmpty();
  }
}
