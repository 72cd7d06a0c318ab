package petit.course.golden;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import petit.course.judge.Outcome;
import petit.course.judge.Problem;
import petit.process.Shell;

/**
 * The cases that can be run, and those that cannot.
 *
 * @param withoutSource golden files that belong to no source
 * @param unreadableNames golden files whose names are not in UTF-8
 */
public record FoundCases(
    List<GoldenCase> runnable,
    List<GoldenCase> withoutGoldenFile,
    List<Path> withoutSource,
    List<Path> unreadableNames) {
  private static final int NAMES_SHOWN = 3;

  /** One line for each reason that a case is left out. */
  List<String> warnings() {
    List<String> lines = new ArrayList<>();
    if (!withoutSource.isEmpty()) {
      lines.add(
          "left out "
              + some(withoutSource)
              + (withoutSource.size() == 1 ? ", which has" : ", which have")
              + " no source file");
    }
    if (!unreadableNames.isEmpty()) {
      lines.add("left out " + some(unreadableNames) + ", because the name is not in UTF-8");
    }
    if (!withoutGoldenFile.isEmpty()) {
      GoldenCase first = withoutGoldenFile.get(0);
      String which =
          withoutGoldenFile.size() == 1
              ? first.name() + ", which has no " + first.file(".out").getFileName()
              : some(withoutGoldenFile.stream().map(GoldenCase::name).toList())
                  + ", which have no .out file";
      lines.add(
          "left out "
              + which
              + "; to make one, name its source: petitc test --update "
              + Shell.quote(first.source().toString()));
    }
    return lines;
  }

  /** The first few items, and how many others there are. */
  static String some(List<?> items) {
    return items.stream().limit(NAMES_SHOWN).map(Object::toString).collect(joining(", "))
        + (items.size() > NAMES_SHOWN ? " and " + (items.size() - NAMES_SHOWN) + " more" : "");
  }

  /**
   * An outcome for each case that cannot be run.
   *
   * @param isCi whether they fail. On a CI server, a file that was never committed must be noticed.
   */
  public List<Outcome<GoldenCase>> leftOut(boolean isCi) {
    Problem problem = isCi ? Problem.NOT_RUN_IN_CI : Problem.NOT_RUN;
    List<Outcome<GoldenCase>> outcomes = new ArrayList<>();
    BiConsumer<GoldenCase, String> add =
        (test, reason) -> outcomes.add(new Outcome<>(test, problem.of(reason), Duration.ZERO));
    withoutGoldenFile.forEach(it -> add.accept(it, "there is no golden file"));
    withoutSource.forEach(it -> add.accept(new GoldenCase(it, ""), "there is no source file"));
    unreadableNames.forEach(it -> add.accept(new GoldenCase(it, ""), "the name is not in UTF-8"));
    return outcomes;
  }

  /** Every file that the cases have, or may get. */
  public List<String> files() {
    return Stream.concat(
            Stream.concat(runnable.stream(), withoutGoldenFile.stream())
                .flatMap(it -> it.files().stream()),
            withoutSource.stream())
        .map(Path::toString)
        .toList();
  }
}
