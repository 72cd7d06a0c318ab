package petit.course.compare.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import petit.compiler.diagnostic.Printable;
import petit.course.build.GrammarConflict;
import petit.course.compare.Results;
import petit.course.compare.Results.FeatureResults;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Tutorial;
import petit.course.compare.trial.Verdict;
import petit.course.compare.tutorials.Tutorials;
import petit.course.run.Colors;
import petit.course.run.Detail;

/** The report for people: a checklist, each cause of failure once, and what to do next. */
public final class TextReport {
  private static final int CONFLICTS_SHOWN = 4;

  private TextReport() {}

  public static String of(Results results, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    StringBuilder report =
        new StringBuilder(results.advice() == null ? "" : results.advice() + "\n\n");
    report
        .append(colors.bold("Tutorial " + tutorial.number() + ": " + tutorial.title()))
        .append('\n');
    report.append(Checklist.of(results, colors));
    results.causes().forEach(cause -> report.append('\n').append(cause(cause, colors)));
    long failed = results.verdicts().size() - results.passed();
    long unexplained =
        failed - results.causes().stream().mapToLong(it -> it.failures().size()).sum();
    if (unexplained > 0 && results.advice() == null) {
      report
          .append('\n')
          .append(
              unexplained == 1
                  ? "1 other failing program uses"
                  : unexplained + " other failing programs use");
      report.append(" something that is broken above. Fix that first.\n");
    }
    return report.append(conflicts(results, colors)).append(files(results)).toString();
  }

  /** The last line of a report. {@code doubt} is about the choice of tutorial, or empty. */
  public static String nextStep(Results results, String doubt, Colors colors) {
    int tutorial = results.exam().tutorial().number();
    if (results.advice() != null) {
      return colors.bold("Next: follow the advice at the top, and run this again.") + "\n";
    } else if (!results.causes().isEmpty()) {
      Exercise first = results.causes().get(0).exercise();
      String start =
          results.conflicts().isEmpty()
              ? "Next: fix "
              : "Next: remove the conflicts, which can cause wrong results. Then fix ";
      return colors.bold(start + first.inSentence() + ", and run this again.") + "\n";
    } else if (!results.conflicts().isEmpty()) {
      return colors.bold("Every program passes. Next: remove the conflicts from your grammar.")
          + "\n";
    }
    return colors.green("All is well: every program passes on tutorial " + tutorial + ".")
        + doubt
        + "\n";
  }

  static String cause(Cause cause, Colors colors) {
    String exercise = cause.exercise().inSentence();
    int others = cause.failures().size() - 1;
    return colors.bold(
            Character.toUpperCase(exercise.charAt(0))
                + exercise.substring(1)
                + ": "
                + Printable.text(cause.symptom().headline()))
        + "\n"
        + details(cause.smallest(), colors)
        + size(cause.smallest().sample(), colors)
        + (others == 0
            ? ""
            : new Detail(
                    "also",
                    others
                        + (others == 1 ? " more program fails" : " more programs fail")
                        + " in the same way")
                .render(colors));
  }

  /** The name of a large program has the first size that fails, which names the buffer. */
  private static String size(Sample sample, Colors colors) {
    return sample.series().isEmpty()
        ? ""
        : new Detail("size", "it first fails with " + sample.name()).render(colors);
  }

  /** The program, and what went wrong. */
  static String details(Verdict failure, Colors colors) {
    Sample sample = failure.sample();
    List<Detail> details = new ArrayList<>(List.of(new Detail("program", visible(sample.text()))));
    if (sample.text().contains("read") && !sample.input().isBlank()) {
      details.add(Detail.output("input", sample.input()));
    }
    details.addAll(requireNonNull(failure.fault()).details());
    return details.stream().map(it -> it.render(colors)).collect(joining());
  }

  /** White space matters to a lexer, so what cannot be seen gets a symbol. */
  private static String visible(String text) {
    String shown = text.replace('\t', '␉').replace('\r', '␍').replaceAll("(?m)^\n", "␊\n");
    return shown.replaceAll("(?m) $", "␠") + (text.endsWith("\n") ? "" : "␄");
  }

  static String headline(Verdict failure) {
    return Printable.text(requireNonNull(failure.fault()).symptom().headline());
  }

  private static String conflicts(Results results, Colors colors) {
    Map<Exercise, List<GrammarConflict>> byExercise =
        new TreeMap<>(Comparator.comparing(Exercise::number));
    for (GrammarConflict conflict : results.conflicts()) {
      Exercise exercise = Tutorials.exerciseOfRule(conflict.rule(), results.exam().tutorial());
      byExercise.computeIfAbsent(exercise, key -> new ArrayList<>()).add(conflict);
    }
    StringBuilder text = new StringBuilder();
    // An operator with no precedence also puts the later rules in conflict, so one group is enough.
    byExercise.entrySet().stream()
        .findFirst()
        .ifPresent(
            first -> {
              List<GrammarConflict> conflicts = first.getValue();
              text.append('\n')
                  .append(
                      colors.yellow(
                          "Warning for "
                              + first.getKey().inSentence()
                              + ": the grammar has conflicts"));
              text.append('\n')
                  .append(new Detail("yacc", conflicts.get(0).message()).render(colors));
              String rules =
                  conflicts.stream()
                      .limit(CONFLICTS_SHOWN)
                      .map(GrammarConflict::rule)
                      .collect(joining("\n"));
              text.append(rules.isEmpty() ? "" : new Detail("rules", rules).render(colors));
              text.append(
                  new Detail(
                          "hint",
                          "%left gives an operator its precedence, and %prec gives a rule one.")
                      .render(colors));
            });
    return text.toString();
  }

  /** Users want to know which of their own files did not pass. */
  private static String files(Results results) {
    StringBuilder lines = new StringBuilder();
    for (FeatureResults group : results.groups()) {
      if (group.feature() == Feature.FILES) {
        group.verdicts().stream()
            .filter(it -> !it.passed())
            .forEach(it -> lines.append(line(it.sample(), headline(it))));
        group
            .skips()
            .forEach(it -> lines.append(line(it.sample(), "not tried, as " + it.reason())));
      }
    }
    return lines.isEmpty() ? "" : "\n" + lines;
  }

  private static String line(Sample file, String text) {
    return Printable.text(file.name()) + ": " + text + "\n";
  }
}
