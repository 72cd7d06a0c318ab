package petit.course.tutorials;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Fault;
import petit.course.judge.Verdict;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.tutorials.Results.FeatureResults;
import petit.course.tutorials.cause.Cause;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.exam.Tutorial.Coverage;

/** The report for people: a checklist, each cause of failure once, and what to do next. */
public final class TextReport {

  private static final Pattern ABOUT_CONFLICTS =
      Pattern.compile(".*(?:%prec|precedence|conflicts)");

  private TextReport() {}

  public static String of(Results results, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    StringBuilder report =
        new StringBuilder(results.advice() == null ? "" : results.advice() + "\n\n");
    report.append(colors.bold("Tutorial " + tutorial.number() + ": " + tutorial.title()) + "\n");
    Checklist checklist = new Checklist(results);
    report.append(checklist.text(colors));
    List<Cause> shown =
        results.causes().stream().filter(it -> !checklist.isToDo(it.exercise())).toList();
    ConflictReport conflict = ConflictReport.of(results.remarks().conflicts()).orElse(null);
    // bison's warnings about precedence belong with the conflict, and any others with the first
    // failure.
    List<String> warnings = new ArrayList<>(results.remarks().warnings());
    List<String> ofConflict =
        warnings.stream()
            .filter(it -> conflict != null && ABOUT_CONFLICTS.matcher(it).lookingAt())
            .toList();
    warnings.removeAll(ofConflict);
    for (Cause cause : shown) {
      report.append('\n').append(cause(cause, colors));
      report.append(cause.equals(shown.get(0)) ? warnings(warnings, colors) : "");
    }
    List<Verdict> explained =
        results.causes().stream().flatMap(it -> it.failures().stream()).toList();
    long others = checklist.failuresSoFar().filter(it -> !explained.contains(it)).count();
    if (others > 0 && results.advice() == null) {
      String subject = others == 1 ? "program fails too. It uses" : "programs fail too. They use";
      report.append("\n" + others + " other " + subject);
      report.append(" something that fails above, so petitc has not looked further.\n");
    }
    if (conflict != null) {
      report.append("\n" + conflict.text(colors) + warnings(ofConflict, colors));
    }
    Verdict harmless = results.remarks().harmless();
    if (harmless != null) {
      report.append("\n" + colors.yellow("Warning: " + headline(harmless)) + "\n");
      report.append(details(harmless, colors));
    }
    return report.append(files(results)).toString();
  }

  private static String warnings(List<String> warnings, Colors colors) {
    String lines = String.join("\n", warnings);
    return lines.isEmpty()
        ? ""
        : new Detail("warnings", "the build warned of these lines:\n" + lines).render(colors);
  }

  /**
   * The last line of a report: what was checked, what was not, and what comes next. {@code doubt}
   * is about what petitc chose to test, or empty.
   */
  public static String nextStep(Results results, String doubt, Colors colors) {
    Tutorial tutorial = results.exam().tutorial();
    Coverage coverage = tutorial.coverage();
    ConflictReport conflict = ConflictReport.of(results.remarks().conflicts()).orElse(null);
    String passes = "every program passes on " + coverage.checked() + ".";
    List<Feature> leftOut =
        tutorial.features().stream().filter(it -> !results.exam().features().contains(it)).toList();
    String unchecked =
        " Not checked: "
            + (leftOut.isEmpty() ? "" : "the features " + ExamOptions.names(leftOut) + "; ")
            + coverage.unchecked()
            + ".";
    String line;
    if (results.advice() != null) {
      line = colors.bold("Next: follow the advice at the top, and run this again.");
    } else if (!results.causes().isEmpty()) {
      line =
          colors.bold("Next: " + firstTask(results, conflict) + ", and run this again.")
              + " Only %s was checked.".formatted(coverage.checked())
              + (results.exam().needsLlvm() ? unchecked : "");
    } else if (conflict != null || results.remarks().harmless() != null) {
      String task =
          conflict != null ? "remove the conflicts from your grammar" : "look at the warning above";
      line = colors.bold("Next: " + task + ". Apart from that, " + passes) + unchecked;
    } else {
      line =
          colors.green("All is well: " + passes)
              + unchecked
              + (leftOut.isEmpty() ? " Next: " + coverage.next() + "." : "");
    }
    return line + Printable.text(doubt) + "\n";
  }

  private static String firstTask(Results results, @Nullable ConflictReport conflict) {
    Exercise first = results.causes().get(0).exercise();
    if (conflict != null && conflict.comesBefore(results.causes())) {
      return "remove the conflicts, as in " + requireNonNull(conflict.exercise()).inSentence();
    }
    return first.oneOf().isEmpty()
        ? "fix " + first.inSentence()
        : first.oneOf().stream()
            .map(Exercise::number)
            .collect(
                joining(" and then ", "finish exercise ", " (they can only be checked together)"));
  }

  static String cause(Cause cause, Colors colors) {
    String exercise = cause.exercise().inSentence();
    String title = Character.toUpperCase(exercise.charAt(0)) + exercise.substring(1);
    Sample sample = cause.smallest().sample();
    int others = cause.failures().size() - 1;
    List<Detail> more = new ArrayList<>();
    if (!sample.series().isEmpty()) { // The first size that fails tells which buffer is too small.
      more.add(new Detail("size", "it first fails with " + sample.name()));
    }
    if (others > 0) {
      String verb = others == 1 ? " more program fails" : " more programs fail";
      more.add(new Detail("also", others + verb + " in the same way"));
    }
    return colors.bold(title + ": " + Printable.text(cause.headline()))
        + "\n"
        + details(cause.smallest(), colors)
        + Detail.render(more, colors);
  }

  /** The program, and what went wrong. */
  static String details(Verdict failure, Colors colors) {
    Sample sample = failure.sample();
    List<Detail> details = new ArrayList<>(List.of(new Detail("program", visible(sample.text()))));
    if (sample.text().contains("read") && !sample.input().isBlank()) {
      details.add(Detail.output("input", sample.input()));
    }
    details.addAll(requireNonNull(failure.fault()).details());
    return Detail.render(details, colors);
  }

  /** White space matters to a lexer, so what cannot be seen gets a symbol. */
  private static String visible(String text) {
    String shown = text.replace('\t', '␉').replace('\r', '␍').replaceAll("(?m)^\n", "␊\n");
    return shown.replaceAll("(?m) $", "␠") + (text.endsWith("\n") ? "" : "␄");
  }

  static String headline(Verdict failure) {
    Fault fault = requireNonNull(failure.fault());
    return Printable.text(fault.symptom().headline(fault));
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
