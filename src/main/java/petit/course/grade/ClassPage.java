package petit.course.grade;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static petit.view.Html.escape;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import petit.compiler.text.Resources;
import petit.course.grade.Mark.GradingStatus;
import petit.course.judge.Suite.Outline;

/** A self-contained HTML page with the class's most common mistakes, marks and reports. */
public final class ClassPage {
  /** A project has hundreds of cases. */
  private static final int MISTAKES_SHOWN = 30;

  /** The page ends with its marks as JSON, so that {@code --only} can make it again. */
  private record PageData(int version, String title, List<String> columns, List<MarkRow> rows) {}

  private static final int DATA_VERSION = 1;

  // Gson escapes `<` and `>`, so no text of a student's can end the comment.
  private static final String DATA_START = "<!-- marks: ";
  private static final String DATA_END = " -->\n";

  private final StringBuilder page = new StringBuilder();
  private final Outline outline;
  private final List<MarkRow> rows;
  private final List<Mark> marks;

  private ClassPage(Outline outline, List<MarkRow> rows) {
    this.outline = outline;
    this.rows = rows;
    this.marks = rows.stream().map(MarkRow::mark).toList();
  }

  /** {@code size} is the number of submissions. After an interrupted run, there are fewer rows. */
  public static String of(Outline outline, List<MarkRow> rows, int size, List<String> review) {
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
        + "</main>\n"
        + DATA_START
        + new Gson().toJson(new PageData(DATA_VERSION, outline.title(), outline.columns(), rows))
        + DATA_END;
  }

  /** The marks that a page has stored, if it is for the same assessment; or else none. */
  static List<MarkRow> marksIn(String file, Outline outline) {
    try {
      String text = new File(file).isFile() ? Files.readString(Path.of(file)) : "";
      int start = text.lastIndexOf(DATA_START);
      if (start < 0 || !text.endsWith(DATA_END)) {
        return List.of();
      }
      String json = text.substring(start + DATA_START.length(), text.length() - DATA_END.length());
      PageData data = new Gson().fromJson(json, PageData.class);
      return data != null
              && data.version() == DATA_VERSION
              && outline.title().equals(data.title())
              && outline.columns().equals(data.columns())
          ? data.rows()
          : List.of();
    } catch (IOException | JsonParseException e) {
      return List.of();
    }
  }

  private void review(List<String> lines) {
    if (!lines.isEmpty()) {
      line("<h2>To check by hand</h2>\n<ul>");
      lines.forEach(text -> line("<li>" + escape(text)));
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
      page.append("<tr><td>" + escape(mistake) + "<td class=number>" + wrong);
      line("<td class=track><div style=\"width:" + percent + "%\"></div>");
    }
    line("</table>");
  }

  private void marks() {
    line(
        "<h2>Marks</h2>\n<div class=wide><table><tr><th>Submission<th>Status<th class=number>Score");
    outline.columns().forEach(column -> line("<th class=number>" + escape(column)));
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      String link = "<a href=\"#report" + i + "\">" + escape(rows.get(i).name()) + "</a>";
      line("<tr><td>" + link + "<td>" + mark.status());
      line("<td class=number><b>" + mark.score() + "</b>");
      for (int column = 0; column < outline.columns().size(); column++) {
        int percent = mark.column(column);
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
      line("<details><summary>" + escape(rows.get(i).name()) + ": " + mark.score() + "</summary>");
      line("<pre id=\"report" + i + "\">");
      rows.get(i).report().lines().forEach(text -> line(escape(text)));
      line("</pre></details>");
    }
  }
}
