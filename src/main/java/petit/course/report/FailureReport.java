package petit.course.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Outcome;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;

/** Shows a case that did not pass, to a person. */
public final class FailureReport {
  private FailureReport() {}

  /**
   * The headline, and below it the case and what went wrong.
   *
   * @param title a case's name, or an exercise
   * @param more details that go at the end
   */
  public static String of(String title, Outcome<?> failure, List<Detail> more, Colors colors) {
    return line(title, failure, colors) + "\n" + details(failure, more, colors);
  }

  /** The title and the headline, without a line end. */
  public static String line(String title, Outcome<?> failure, Colors colors) {
    return colors.bold(Printable.text(title) + ":") + " " + colors.red(headline(failure));
  }

  public static String headline(Outcome<?> failure) {
    return Printable.text(failure.test().headline(failure.failure()));
  }

  public static String details(Outcome<?> failure, List<Detail> more, Colors colors) {
    return Stream.of(failure.test().details(failure.failure()), failure.failure().details(), more)
        .map(details -> Detail.render(details, colors))
        .collect(joining());
  }
}
