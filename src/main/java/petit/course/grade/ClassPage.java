package petit.course.grade;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static petit.view.Html.escape;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import petit.compiler.text.Resources;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Tutorial;
import petit.course.grade.Mark.GradingStatus;

/**
 * One self-contained page of the class: the exercises that most got wrong, the marks, the reports.
 */
public final class ClassPage {
  private final StringBuilder page = new StringBuilder();
  private final Exam exam;
  private final List<Mark> marks;

  private ClassPage(Exam exam, List<Mark> marks) {
    this.exam = exam;
    this.marks = marks;
  }

  /** {@code size} is that of the whole class, which an interrupted run has not marked. */
  public static String of(Exam exam, List<Mark> marks, int size) {
    ClassPage page = new ClassPage(exam, marks);
    page.summary(size);
    page.exercises();
    page.marks();
    page.reports();
    String title = "Tutorial " + exam.tutorial().number() + ": the class";
    return Resources.text("grade/head.html")
            .replace("{title}", title)
            .replace("{style}", Resources.text("grade/class.css"))
        + page.page;
  }

  private void line(String markup) {
    page.append(markup).append('\n');
  }

  private void summary(int size) {
    String statuses =
        marks.stream()
            .collect(groupingBy(Mark::status, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .map(it -> it.getValue() + " " + it.getKey())
            .collect(joining(", "));
    int[] scores = marks.stream().mapToInt(Mark::score).sorted().toArray();
    line(
        "<p>"
            + (marks.size() < size ? marks.size() + " of " : "")
            + size
            + " submissions: "
            + statuses
            + ".");
    line(
        "The median score is "
            + (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2
            + ".");
    line("Everyone got the same " + exam.tests().size() + " programs.</p>");
  }

  private void exercises() {
    List<Mark> graded =
        marks.stream().filter(mark -> mark.status() == GradingStatus.GRADED).toList();
    Map<Exercise, Long> counts =
        graded.stream()
            .flatMap(mark -> mark.mistakes().stream())
            .collect(groupingBy(it -> it, counting()));
    exam.features().stream()
        .map(exam.tutorial()::exercise)
        .filter(Objects::nonNull)
        .filter(it -> !it.number().isEmpty())
        .forEach(it -> counts.putIfAbsent(it, 0L));
    if (exam.tutorial() == Tutorial.GENERATOR && exam.features().contains(Feature.ARITHMETIC)) {
      counts.putIfAbsent(Tutorial.MULTIPLICATION, 0L);
    }
    line("<h2>What went wrong</h2>");
    line(
        "<p>A mistake counts under the exercise that it is traced to, and not again under those that build on it.</p>");
    line("<table><tr><th>Exercise<th colspan=2>Wrong, of " + graded.size() + " graded");
    counts.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<Exercise, Long> it) -> -it.getValue())
                .thenComparing(it -> it.getKey().toString()))
        .forEach(
            it ->
                line(
                    ("<tr><td>"
                            + escape(it.getKey().toString())
                            + "<td class=number>"
                            + it.getValue())
                        + "<td class=track><div style=\"width:"
                        + (100 * it.getValue() / Math.max(1, graded.size()) + "%\"></div>")));
    line("</table>");
  }

  private void marks() {
    line(
        "<h2>Marks</h2>\n<div class=wide><table><tr><th>Submission<th>Status<th class=number>Score");
    exam.features().forEach(feature -> line("<th class=number>" + feature));
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      line(
          "<tr><td><a href=\"#report"
              + i
              + "\">"
              + escape(mark.submission())
              + "</a><td>"
              + mark.status());
      line("<td class=number><b>" + mark.score() + "</b>");
      for (Feature feature : exam.features()) {
        int percent = mark.percent(feature);
        line(
            "<td class=\"number"
                + (percent == 100 ? "" : percent < 50 ? " low" : " part")
                + "\">"
                + percent);
      }
    }
    line("</table></div>");
  }

  /** A browser opens the fold that a link leads into. */
  private void reports() {
    line("<h2>Reports</h2>");
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      line("<details><summary>" + escape(mark.submission()) + ": " + mark.score() + "</summary>");
      line("<pre id=\"report" + i + "\">");
      mark.details().lines().forEach(text -> line(escape(text)));
      line("</pre></details>");
    }
  }
}
