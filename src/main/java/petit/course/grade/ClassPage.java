package petit.course.grade;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static petit.view.Html.escape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import petit.compiler.text.Resources;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exercise;
import petit.course.compare.exam.Feature;
import petit.course.grade.Mark.GradingStatus;

/** A self-contained HTML page with the class's most common mistakes, marks and reports. */
public final class ClassPage {
  private final StringBuilder page = new StringBuilder();
  private final Exam exam;
  private final List<Mark> marks;

  private ClassPage(Exam exam, List<Mark> marks) {
    this.exam = exam;
    this.marks = marks;
  }

  /** {@code size} is the number of submissions. After an interrupted run, there are fewer marks. */
  public static String of(Exam exam, List<Mark> marks, int size) {
    ClassPage page = new ClassPage(exam, marks);
    page.summary(size);
    page.exercises();
    page.marks();
    page.reports();
    String title = "Tutorial " + exam.tutorial() + ": the class";
    return Resources.text("grade/head.html")
            .replace("{title}", title)
            .replace("{style}", Resources.text("grade/class.css"))
        + page.page;
  }

  private void line(String markup) {
    page.append(markup).append('\n');
  }

  private void summary(int size) {
    Map<GradingStatus, Long> counts =
        marks.stream().collect(groupingBy(Mark::status, TreeMap::new, counting()));
    StringJoiner statuses = new StringJoiner(", ");
    counts.forEach((status, count) -> statuses.add(count + " " + status));
    int[] scores = marks.stream().mapToInt(Mark::score).sorted().toArray();
    int median = (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
    String marked = (marks.size() < size ? marks.size() + " of " : "") + size;
    line("<p>" + marked + " submissions: " + statuses + ".");
    line("The median score is " + median + ".");
    line("Everyone got the same " + exam.tests().size() + " programs.</p>");
  }

  private void exercises() {
    List<Mark> graded =
        marks.stream().filter(mark -> mark.status() == GradingStatus.GRADED).toList();
    Map<Exercise, Long> counts =
        graded.stream()
            .flatMap(mark -> mark.mistakes().stream())
            .collect(groupingBy(it -> it, counting()));
    exam.tests().stream()
        .map(it -> exam.stage().exercise(it.sample()))
        .filter(it -> !it.number().isEmpty())
        .forEach(it -> counts.putIfAbsent(it, 0L));
    line("<h2>What went wrong</h2>");
    line(
        "<p>A mistake counts under the exercise that it is traced to, and not again under those that build on it.</p>");
    line("<table><tr><th>Exercise<th colspan=2>Wrong, of " + graded.size() + " graded");
    List<Exercise> exercises = new ArrayList<>(counts.keySet());
    exercises.sort(
        Comparator.comparing((Exercise it) -> -counts.getOrDefault(it, 0L))
            .thenComparing(Exercise::toString));
    for (Exercise exercise : exercises) {
      long wrong = counts.getOrDefault(exercise, 0L);
      long percent = 100 * wrong / Math.max(1, graded.size());
      page.append("<tr><td>" + escape(exercise.toString()) + "<td class=number>" + wrong);
      line("<td class=track><div style=\"width:" + percent + "%\"></div>");
    }
    line("</table>");
  }

  private void marks() {
    line(
        "<h2>Marks</h2>\n<div class=wide><table><tr><th>Submission<th>Status<th class=number>Score");
    exam.features().forEach(feature -> line("<th class=number>" + feature));
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      String link = "<a href=\"#report" + i + "\">" + escape(mark.submission()) + "</a>";
      line("<tr><td>" + link + "<td>" + mark.status());
      line("<td class=number><b>" + mark.score() + "</b>");
      for (Feature feature : exam.features()) {
        int percent = mark.percent(feature);
        String shade = percent == 100 ? "" : percent < 50 ? " low" : " part";
        line("<td class=\"number" + shade + "\">" + percent);
      }
    }
    line("</table></div>");
  }

  /** A browser opens a {@code details} element when a link points inside it. */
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
