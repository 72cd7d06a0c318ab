package petit.course.tutorials;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.text.Colors;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.HandWrittenModule;
import petit.course.tutorials.report.ConflictReport;
import petit.course.tutorials.report.Results;

/** The end of a report: what was not checked, and then one short line that says what comes next. */
public final class NextStep {
  /** Up to 79 columns, and the space after them. */
  private static final Pattern FULL_LINE = Pattern.compile("(?=.{80})(.{1,79}) ");

  private NextStep() {}

  public static String of(Results results, Solution solution, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    List<Feature> leftOut =
        tutorial.syllabus().features().stream()
            .filter(it -> !results.exam().features().contains(it))
            .toList();
    String unchecked =
        "Not checked: "
            + (leftOut.isEmpty() ? "" : "the features " + ExamOptions.names(leftOut) + "; ")
            + unchecked(tutorial)
            + ".";
    String project = results.allPassed() ? null : solution.projectLexer();
    String remarks =
        project == null
            ? unchecked + solution.doubt()
            : "%s has the name of the marked project. This checked %s, which is for another language."
                .formatted(project, checked(tutorial));
    String last =
        project != null
            ? colors.bold("Next: run `petitc test`.")
            : lastLine(results, leftOut.isEmpty(), colors);
    return FULL_LINE.matcher(Printable.text(remarks)).replaceAll("$1\n") + "\n" + last + "\n";
  }

  private static String lastLine(Results results, boolean hasAllFeatures, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    ConflictReport conflict = ConflictReport.of(results.remarks().conflicts()).orElse(null);
    if (results.advice() != null) {
      return colors.bold("Next: follow the advice at the top.");
    } else if (!results.causes().isEmpty()) {
      return colors.bold("Next: " + firstTask(results, conflict) + ".");
    } else if (conflict != null) {
      return colors.bold("Next: remove the conflicts from your grammar. Every program passes.");
    } else if (results.remarks().harmless() != null) {
      return colors.bold("Next: look at the warning above. Every program passes.");
    } else if (!results.notRun().isEmpty()) {
      return colors.bold("Every program that was run passes, but some of yours were not run.");
    }
    String next =
        tutorial instanceof HandWrittenModule
            ? "exercise 6.2"
            : tutorial.number() == 6 ? "`petitc test`" : "tutorial " + (tutorial.number() + 1);
    return colors.green("All is well: every program passes on " + checked(tutorial) + ".")
        + (hasAllFeatures ? " Next: " + next + "." : "");
  }

  private static String firstTask(Results results, @Nullable ConflictReport conflict) {
    Exercise first = results.causes().get(0).exercise();
    if (conflict != null && conflict.comesBefore(results.causes())) {
      return "remove the conflicts, as in exercise " + requireNonNull(conflict.exercise()).number();
    } else if (results.causes().get(0).smallest().sample().isFile() && first.number().isEmpty()) {
      return "look at your own programs above";
    }
    return first.oneOf().isEmpty()
        ? "fix " + first.inSentence()
        : first.oneOf().stream()
            .map(Exercise::number)
            .collect(
                joining(" and then ", "finish exercise ", " (they can only be checked together)"));
  }

  private static String checked(Tutorial tutorial) {
    return tutorial instanceof HandWrittenModule ? "exercise 6.1" : "tutorial " + tutorial.number();
  }

  /** What a student might think is checked, though it is not. */
  private static String unchecked(Tutorial tutorial) {
    return tutorial instanceof HandWrittenModule
        ? "your code generator"
        : switch (tutorial.number()) {
          case 5 -> "your symbol tables, and the other tutorials";
          case 6 ->
              "exercise 6.1 (`petitc compare factorial.ll`), and the trees and errors of tutorials 4 and 5 (`--tutorial N`)";
          default -> "the other tutorials";
        };
  }
}
