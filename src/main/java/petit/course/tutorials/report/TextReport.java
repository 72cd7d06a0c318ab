package petit.course.tutorials.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import petit.course.judge.Outcome;
import petit.course.judge.Score;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.report.FailureReport;
import petit.course.tutorials.cause.BeyondTutorial;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;

/** The report for people: a checklist, and each cause of failure once. */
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
    Exercise toDo = checklist.firstToDo();
    if (toDo != null && results.advice() == null) { // The student may have written it already.
      String title = "To do, " + toDo.inSentence();
      report
          .append('\n')
          .append(FailureReport.of(title, checklist.firstFailure(toDo), List.of(), colors));
    }
    List<Outcome<TestCase>> explained =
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
    Outcome<TestCase> harmless = results.remarks().harmless();
    if (harmless != null) {
      report.append("\n" + colors.yellow("Warning: " + FailureReport.headline(harmless)) + "\n");
      report.append(FailureReport.details(harmless, List.of(), colors));
    }
    return report.append(files(results)).toString();
  }

  private static String warnings(List<String> warnings, Colors colors) {
    String lines = String.join("\n", warnings);
    return lines.isEmpty()
        ? ""
        : new Detail("warnings", "the build warned of these lines:\n" + lines).render(colors);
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
    return FailureReport.of(title, cause.example(), more, colors);
  }

  /** Users want to know which of their own files did not pass. */
  private static String files(Results results) {
    StringBuilder lines = new StringBuilder();
    for (Outcome<TestCase> it : results.outcomes()) {
      if (it.test().sample().isFile() && !it.passed()) {
        String beyond = BeyondTutorial.note(it.test(), results.exam().tutorial());
        lines.append(FailureReport.line(it.test().name(), it, Colors.NONE));
        lines.append(beyond == null ? "\n" : "; note that " + beyond + "\n");
      }
    }
    results.notRun().stream()
        .filter(it -> it.test().isFile())
        .forEach(it -> lines.append(FailureReport.line(it.test().name(), it, Colors.NONE) + "\n"));
    return lines.isEmpty() ? "" : "\n" + lines;
  }

  /** The score, or why there is none. It is empty if there is nothing to say. */
  public static String score(Results results) {
    Score score = results.score();
    boolean isUsual = results.exam().weights().equals(results.exam().usualWeights());
    if (!results.isComplete()) {
      int left = results.exam().tests().size() - results.outcomes().size();
      return "\nThere is no score: "
          + left
          + " programs were not run, because others did not finish in time.\n";
    } else if (results.allPassed() && isUsual) {
      return "";
    }
    String how =
        results.exam().features().contains(Feature.FILES)
            ? "with your own programs"
            : "as `petitc grade` computes it";
    return isUsual
        ? "\nScore: " + score.percent() + " out of 100, " + how + ".\n"
        : "\n" + score.explain();
  }
}
