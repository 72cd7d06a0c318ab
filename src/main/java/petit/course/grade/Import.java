package petit.course.grade;

import static java.util.stream.Collectors.toMap;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.CsvTable.Line;
import petit.course.grade.Mark.GradingStatus;
import petit.course.grade.intake.Submission;
import petit.course.judge.Score;
import petit.course.judge.Suite.Outline;
import petit.files.Destination;
import petit.host.Failure;

/**
 * Reads the marks in a CSV and a page that have no stored results beside them, as those of petitc
 * 1.0.0. It finds petitc's own marks. A grade in the CSV that differs from them is the teacher's.
 */
final class Import {
  // The page of 1.0.0 ends with its marks as JSON, in a comment.
  private static final String DATA_START = "<!-- marks: ";
  private static final String DATA_END = " -->";

  private record PageData(int version, String title, List<String> columns, List<PageRow> rows) {}

  private record PageRow(String name, Mark mark, List<String> notes) {}

  /** A fraction from the CSV is stored as so many parts of this whole. */
  private static final long WHOLE = 1_000_000_000;

  private final GradebookOptions options;
  private final Outline outline;

  /** By the submissions' ids. */
  private final Map<String, Result> results = new HashMap<>();

  private boolean isForOtherMarks;

  Import(GradebookOptions options, Outline outline, Sheet sheet, List<Submission> submissions) {
    this.options = options;
    this.outline = outline;
    for (PageRow row : rowsOfPage()) {
      Mark old = row.mark();
      Mark mark =
          new Mark(old.status(), old.exact(), old.mistakes(), old.reason(), old.details(), "");
      submissions.stream()
          .filter(it -> it.name().equals(row.name()))
          .forEach(it -> add(it.id(), mark, row.notes()));
    }
    if (!Destination.isStream(options.csv()) && new File(options.csv()).length() > 0) {
      try {
        readCsv(sheet);
      } catch (IOException e) {
        throw Failure.of("cannot read the earlier marks in " + options.csv(), e);
      }
    }
  }

  @Nullable Result resultOf(Submission submission) {
    return results.get(submission.id());
  }

  /** The marks by the submissions' ids; or null if the CSV is for another assessment. */
  @Nullable Map<String, Mark> marks() {
    return isForOtherMarks
        ? null
        : results.entrySet().stream().collect(toMap(Map.Entry::getKey, it -> it.getValue().mark()));
  }

  private void add(String id, Mark mark, List<String> notes) {
    results.put(id, new Result(outline.assessment(), Result.Basis.UNKNOWN, mark, notes));
  }

  private List<PageRow> rowsOfPage() {
    try {
      String text =
          new File(options.page()).isFile()
              ? Files.readString(Destination.path(options.page())).strip()
              : "";
      int start = text.lastIndexOf(DATA_START);
      if (start < 0 || !text.endsWith(DATA_END)) {
        return List.of();
      }
      PageData data =
          new Gson()
              .fromJson(
                  text.substring(start + DATA_START.length(), text.length() - DATA_END.length()),
                  PageData.class);
      return data.version() == 1
              && outline.title().equals(data.title())
              && outline.columns().equals(data.columns())
          ? data.rows()
          : List.of();
    } catch (IOException | JsonParseException e) {
      return List.of(); // A copy of the page is kept in any case.
    }
  }

  private void readCsv(Sheet sheet) throws IOException {
    boolean isWorksheet = options.worksheet() != null;
    List<String> header = new ArrayList<>(sheet.header());
    if (options.outOf() != null) {
      header.remove(header.size() - 1);
    }
    CsvTable file =
        CsvTable.read(
            options.csv(),
            cells ->
                header.stream()
                    .allMatch(it -> cells.stream().anyMatch(cell -> Grade.isSame(it, cell))));
    isForOtherMarks = file == null || (!isWorksheet && hasMoreMarks(file, header));
    if (file == null || isForOtherMarks || isWorksheet) {
      return;
    }
    Map<String, String> ids = new HashMap<>();
    sheet.rows(Map.of()).forEach(it -> ids.put(CsvTable.unguarded(it.name()), it.submission()));
    for (Line line : file.lines()) {
      List<String> cells =
          IntStream.range(0, header.size()).mapToObj(i -> line.get(file.find(header, i))).toList();
      int last = file.header().lastIndexOf(MarkSheet.LAST_HEADING);
      Mark mark = markIn(cells, last < 0 ? "" : line.get(last));
      String id = ids.get(CsvTable.unguarded(cells.get(0)));
      if (id != null && mark != null && !results.containsKey(id)) {
        add(id, mark, List.of());
      }
    }
  }

  /** Whether it has a column of marks that this assessment lacks. */
  private static boolean hasMoreMarks(CsvTable file, List<String> header) {
    return IntStream.range(0, file.header().size())
        .filter(
            i ->
                header.stream().noneMatch(it -> Grade.isSame(it, file.header().get(i)))
                    && !file.header().get(i).equals(MarkSheet.LAST_HEADING))
        .anyMatch(i -> file.lines().stream().allMatch(it -> it.get(i).matches("\\d+")));
  }

  /** {@code cells} are in petitc's order. Returns null if the teacher has written the row. */
  private @Nullable Mark markIn(List<String> cells, String grade) {
    List<String> percents = cells.subList(MarkSheet.FIRST_HEADINGS.size(), cells.size());
    GradingStatus status =
        Stream.of(GradingStatus.values())
            .filter(it -> it.toString().equals(cells.get(1)))
            .findAny()
            .orElse(null);
    if (status == null || !percents.stream().allMatch(it -> it.matches("\\d{1,3}"))) {
      return null;
    }
    List<Score.Part> parts = new ArrayList<>();
    for (int i = 0; i < percents.size(); i++) {
      parts.add(new Score.Part(outline.columns().get(i), Long.parseLong(percents.get(i)), 100, 0));
    }
    double fraction = ownFraction(parts, Grade.number(cells.get(2)), Grade.number(grade));
    parts.add(new Score.Part("", (long) Math.ceil(fraction * WHOLE - 1e-3), WHOLE, 1));
    String text = "the mark is from an earlier " + options.csv();
    return new Mark(
        status,
        status == GradingStatus.GRADED ? new Score(parts) : Score.ZERO,
        List.of(),
        text,
        Printable.lines(text),
        "");
  }

  /**
   * The score and the grade are petitc's own if they follow from the columns. Each number was
   * rounded down, so it may be off by less than 1.
   */
  private double ownFraction(
      List<Score.Part> parts, @Nullable BigDecimal score, @Nullable BigDecimal grade) {
    double plain = parts.stream().mapToDouble(Score.Part::fraction).average().orElse(0);
    double weighted =
        IntStream.range(0, parts.size())
                .mapToDouble(i -> parts.get(i).fraction() * outline.weights().get(i))
                .sum()
            / outline.weights().stream().mapToDouble(it -> it).sum();
    // In 1.0.0, the columns of an earlier tutorial weighed as much as the others.
    double old = outline.earlierColumns().isEmpty() ? weighted : plain;
    BigDecimal outOf = options.outOf();
    double ofScore = score == null ? -1 : score.doubleValue() / 100;
    double ofGrade =
        grade == null || outOf == null ? -1 : grade.doubleValue() / outOf.doubleValue();
    return DoubleStream.of(ofScore, ofGrade)
        .filter(it -> Math.min(Math.abs(it - old), Math.abs(it - weighted)) < 0.01 - 1e-9)
        .max()
        .orElse(weighted);
  }
}
