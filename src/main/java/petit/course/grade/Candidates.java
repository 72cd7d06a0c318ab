package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Mark.GradingStatus;

/**
 * The things in a submission that could each be the work, such as several folders.
 *
 * @param kind what they are, as in "folders"
 * @param howToChoose the options that the teacher has to add
 */
record Candidates(String kind, List<String> names, String howToChoose) {
  /** The others are not tried, so the teacher has to choose. */
  static final int MOST_TRIED = 12;

  private static final BigDecimal FINE_SCALE = BigDecimal.valueOf(1_000_000);

  /** The mark that all of them get. If they differ, there is none until the teacher chooses. */
  Mark agreed(Map<String, Mark> marks) {
    List<Mark> own = names.stream().map(marks::get).filter(Objects::nonNull).toList();
    boolean isAgreed =
        own.size() == names.size()
            && own.stream().allMatch(Mark::hasScore)
            && own.stream().map(it -> it.exact().outOf(FINE_SCALE)).distinct().count() == 1;
    if (isAgreed || names.size() == 1) {
      return own.stream().filter(Mark::isGraded).findFirst().orElse(own.get(0));
    }
    String list =
        names.stream().map(it -> "`" + it + "` " + describe(marks.get(it))).collect(joining(", "));
    return Mark.zero(
            GradingStatus.NEEDS_CHOICE,
            Printable.lines(
                "has no mark until you choose among its %s: %s; add %s"
                    .formatted(kind, list, howToChoose)))
        .withStudentsReport(
            Printable.lines(
                "The teacher has to choose which of these to mark: " + String.join(", ", names)));
  }

  /** These candidates, and each rival that was not tried or may deserve more than their mark. */
  Candidates withBetter(List<String> rivals, Mark agreed, Map<String, Mark> marks) {
    Stream<String> better = rivals.stream().filter(it -> mayBeBetter(marks.get(it), agreed));
    return new Candidates(kind, Stream.concat(names.stream(), better).toList(), howToChoose);
  }

  private static boolean mayBeBetter(@Nullable Mark rival, Mark agreed) {
    return rival == null
        || !rival.hasScore()
        || rival.exact().outOf(FINE_SCALE).compareTo(agreed.exact().outOf(FINE_SCALE)) > 0;
  }

  private static String describe(@Nullable Mark mark) {
    if (mark == null) {
      return "was not tried";
    }
    return mark.isGraded() ? "gets " + mark.score() : "is " + mark.status();
  }
}
