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
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Printable;
import petit.compiler.text.Resources;
import petit.course.grade.Mark.GradingStatus;
import petit.course.judge.Suite.Outline;

/** A self-contained HTML page with the class's most common mistakes, marks and reports. */
final class ClassPage {
  /** A project has hundreds of cases. */
  private static final int MISTAKES_SHOWN = 30;

  /** How petitc's messages quote code. */
  private static final Pattern QUOTED = Pattern.compile("`([^`]+|`)`");

  /** {@code byTeacher} is the grade that the teacher has set, or the empty string. */
  record Entry(String name, Result result, String byTeacher) {}

  private final StringBuilder page = new StringBuilder();
  private final Outline outline;
  private final List<Entry> rows;
  private final List<Mark> marks;

  private ClassPage(Outline outline, List<Entry> rows) {
    this.outline = outline;
    this.rows = rows;
    this.marks = rows.stream().map(it -> it.result().mark()).toList();
  }

  /** {@code size} is the number of submissions. After an interrupted run, there are fewer rows. */
  static String of(Outline outline, List<Entry> rows, int size, List<String> review) {
    ClassPage page = new ClassPage(outline, rows);
    page.summary(size);
    page.review(review);
    page.mistakes();
    page.marks();
    page.reports();
    String title = "T" + outline.title().substring(1) + ": the class";
    return Resources.text("grade/head.html")
            .replace("{title}", title)
            .replace("{style}", Resources.text("grade/class.css"))
        + page.page
        + "</main>\n";
  }

  private static String markup(String message) {
    return QUOTED.matcher(escape(message)).replaceAll("<code>$1</code>");
  }

  private void review(List<String> lines) {
    if (!lines.isEmpty()) {
      line("<h2>To check by hand</h2>\n<ul>");
      lines.forEach(text -> line("<li>" + markup(Printable.text(text))));
      line("</ul>");
    }
  }

  private void line(String markup) {
    page.append(markup).append('\n');
  }

  private void summary(int size) {
    Map<GradingStatus, Long> counts =
        marks.stream().collect(groupingBy(Mark::status, TreeMap::new, counting()));
    StringJoiner statuses = new StringJoiner(", ");
    counts.forEach((status, count) -> statuses.add(count + " " + status));
    int[] scores = marks.stream().filter(Mark::isGraded).mapToInt(Mark::score).sorted().toArray();

    String marked = (marks.size() < size ? marks.size() + " of " : "") + size;
    line("<p>" + marked + " submissions: " + statuses + ".");
    if (scores.length > 0) {
      int median = (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
      line("The median score of the graded ones is " + median + ".");
    }
    line("Everyone got the same " + outline.size() + " programs.</p>");
  }

  private void mistakes() {
    List<Mark> graded = marks.stream().filter(Mark::isGraded).toList();
    Map<String, Long> counts =
        graded.stream()
            .flatMap(mark -> mark.mistakes().stream())
            .collect(groupingBy(it -> it, counting()));
    outline.topics().forEach(it -> counts.putIfAbsent(it, 0L));
    line("<h2>What went wrong</h2>");
    line(
        "<p>A mistake counts under the exercise or case that it is traced to, and not again under those that build on it.</p>");
    line("<table><tr><th>Mistake<th colspan=2>Wrong, of " + graded.size() + " graded");
    List<String> mistakes = new ArrayList<>(counts.keySet());
    mistakes.sort(
        Comparator.comparing((String it) -> -counts.getOrDefault(it, 0L))
            .thenComparing(Comparator.naturalOrder()));
    for (String mistake : mistakes.subList(0, Math.min(mistakes.size(), MISTAKES_SHOWN))) {
      long wrong = counts.getOrDefault(mistake, 0L);
      long percent = 100 * wrong / Math.max(1, graded.size());
      page.append("<tr><td>" + markup(mistake) + "<td class=number>" + wrong);
      line("<td class=track><div style=\"width:" + percent + "%\"></div>");
    }
    line("</table>");
  }

  private void marks() {
    List<String> columns = new ArrayList<>(outline.columns());
    columns.sort(Comparator.comparing(outline.earlierColumns()::contains));
    boolean hasOwnGrades = rows.stream().anyMatch(it -> !it.byTeacher().isEmpty());
    line("<h2>Marks</h2>\n<div class=wide><table><tr><th>Submission<th>Status");
    line((hasOwnGrades ? "<th class=number>Your grade" : "") + "<th class=number>Score");
    columns.forEach(column -> line("<th class=number>" + escape(column)));
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      String link = "<a href=\"#report" + i + "\">" + escape(rows.get(i).name()) + "</a>";
      line("<tr><td>" + link + "<td>" + mark.status());
      if (hasOwnGrades) {
        line("<td class=number><b>" + escape(rows.get(i).byTeacher()) + "</b>");
      }
      line("<td class=number><b>" + (mark.hasScore() ? mark.score() : "") + "</b>");
      for (String column : columns) {
        String percent = mark.column(column);
        String shade =
            percent.matches("|100") ? "" : Integer.parseInt(percent) < 50 ? " low" : " part";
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
      line(
          "<details><summary>"
              + escape(rows.get(i).name())
              + ": "
              + (mark.hasScore() ? mark.score() : mark.status())
              + "</summary>");
      line("<pre id=\"report" + i + "\">");
      rows.get(i).result().report(true).lines().forEach(text -> line(markup(text)));
      line("</pre></details>");
    }
  }
}
