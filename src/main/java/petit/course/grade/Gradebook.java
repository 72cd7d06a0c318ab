package petit.course.grade;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.course.judge.Score;
import petit.course.judge.Suite.Outline;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;
import petit.host.ShutdownHooks;
import petit.host.ToolException;

/**
 * Writes each mark as soon as it is known. A submission that this run does not reach keeps its mark
 * from an earlier run.
 */
public final class Gradebook implements AutoCloseable {

  private final GradebookOptions options;
  private final Outline outline;
  private final Roster roster;
  private final Console console;
  private final Sheet sheet;
  private final MarksFile csv;
  private final StudentReports reports;
  private final List<Submission> toMark;

  /** The marks on the page of an earlier run. */
  private final List<MarkRow> earlier;

  // The next two are by the submissions' names.
  private final Map<String, MarkRow> marks = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  private final Thread onInterrupt = new Thread(this::interrupt);
  private boolean finished;

  public Gradebook(GradebookOptions options, Outline outline, Roster roster, Console console) {
    this.options = options;
    this.outline = outline;
    this.roster = roster;
    this.console = console;
    String worksheet = options.worksheet();
    sheet =
        worksheet == null
            ? new MarkSheet(outline.columns(), roster.submissions(), options)
            : new Worksheet(
                WorksheetTable.open(worksheet), options.separator(), roster.submissions());
    csv = new MarksFile(options.csv(), sheet, console);
    toMark =
        options.only().isEmpty()
            ? roster.submissions()
            : options.only().stream().map(roster::find).distinct().toList();
    if (!options.only().isEmpty() && csv.hasOtherColumns()) {
      throw Failure.usage(
          options.csv()
              + " has other columns; with --only, give the options of the run that made it");
    }
    earlier = ClassPage.marksIn(options.page(), outline);
    reports = new StudentReports(options, roster.submissions(), console);
    ShutdownHooks.add(onInterrupt);
  }

  public List<Submission> toMark() {
    return toMark;
  }

  synchronized void add(MarkRow row) {
    if (finished) {
      return;
    }
    marks.put(row.name(), row);
    if (!Destination.isStream(options.csv())) {
      csv.writeSoFar(newMarks());
    }
    reports.write(row, outline.title());
  }

  /** Notes that this machine cannot mark a submission. */
  synchronized void addFault(Submission submission, IOException fault) {
    faults.put(submission.name(), String.valueOf(fault.getMessage()));
  }

  synchronized void requireNoFault() throws ToolException {
    if (!faults.isEmpty()) {
      throw new ToolException(String.join("; ", new TreeSet<>(faults.values())));
    }
  }

  private synchronized List<MarkRow> newMarks() {
    return roster.submissions().stream()
        .map(it -> marks.get(it.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** What the teacher should look at by hand, about the class and these marks. */
  private List<String> review(List<MarkRow> rows) {
    List<String> lines = new ArrayList<>(roster.warnings().stream().map(Printable::text).toList());
    rows.forEach(row -> lines.addAll(row.review()));
    for (Submission submission : roster.submissions()) {
      boolean isMarked =
          marks.containsKey(submission.name())
              || (!toMark.contains(submission) && hasEarlierMark(submission));
      if (!isMarked) {
        String state =
            hasEarlierMark(submission) ? ": keeps the mark of an earlier run" : ": has no mark yet";
        String fault =
            faults
                .getOrDefault(submission.name(), "")
                .lines()
                .findFirst()
                .map(it -> "; " + it)
                .orElse("");
        lines.add(Printable.text(submission.name() + state + fault));
      }
    }
    lines.addAll(sheet.review(rows));
    return lines;
  }

  private boolean hasEarlierMark(Submission submission) {
    // On standard output, only the new rows are written, and the others are not known.
    return csv.hasEarlierMark(submission)
        || earlier.stream().anyMatch(it -> it.name().equals(submission.name()))
        || (Destination.isStream(options.csv()) && !toMark.contains(submission));
  }

  /**
   * How this run differs from the earlier one. The page leaves this out, so that it is as after one
   * whole run.
   */
  private List<String> changes() {
    List<String> lines = new ArrayList<>();
    for (Submission submission : toMark) {
      Optional.ofNullable(marks.get(submission.name()))
          .flatMap(it -> csv.decrease(submission, it))
          .ifPresent(lines::add);
    }
    long weightings =
        Stream.concat(
                earlier.stream().filter(it -> !marks.containsKey(it.name())),
                marks.values().stream())
            .filter(it -> it.mark().isGraded() && !options.only().isEmpty())
            .map(it -> it.mark().exact().parts().stream().map(Score.Part::weight).toList())
            .distinct()
            .count();
    if (weightings > 1) {
      lines.add("the other rows were marked with other weights");
    }
    return lines;
  }

  /**
   * Writes the outputs that are written only once: the page, a CSV that goes to a stream, and the
   * review.
   */
  private synchronized void finish() {
    boolean hasNews = !finished && !(marks.isEmpty() && faults.isEmpty());
    finished = true;
    if (!hasNews) {
      return;
    }
    boolean isComplete = options.only().isEmpty() && marks.size() == toMark.size();
    if (isComplete) {
      csv.writeComplete(newMarks());
    } else if (!marks.isEmpty()) {
      csv.writeSoFar(newMarks());
    }
    List<String> review = review(newMarks());
    review.addAll(changes());
    if (!options.page().isEmpty() && !writePage(isComplete)) {
      review.add(
          Printable.text(options.page())
              + ": is left as it was, because it lacks the data of the earlier marks; a whole run makes it anew");
    }
    if (!review.isEmpty()) {
      console.showProgress("");
      console.printError(review.stream().collect(joining("\n  ", "\nTo check by hand:\n  ", "\n")));
    }
  }

  /** Returns false, and writes nothing, if the page would lose an earlier mark. */
  private boolean writePage(boolean isComplete) {
    Map<String, MarkRow> rows =
        new TreeMap<>(
            Comparator.<String, Object>comparing(it -> it, Collator.getInstance(Locale.ROOT))
                .thenComparing(Comparator.naturalOrder()));
    if (!isComplete) {
      earlier.forEach(row -> rows.put(row.name(), row));
    }
    rows.putAll(marks);
    boolean losesMarks =
        roster.submissions().stream()
            .anyMatch(it -> !rows.containsKey(it.name()) && csv.hasEarlierMark(it));
    if (!isComplete
        && (losesMarks || (earlier.isEmpty() && new File(options.page()).length() > 0))) {
      return false;
    }
    List<MarkRow> shown = List.copyOf(rows.values());
    int size =
        rows.size()
            + (int)
                roster.submissions().stream().filter(it -> !rows.containsKey(it.name())).count();
    new Destination(options.page(), console)
        .write(ClassPage.of(outline, shown, size, review(shown)));
    return true;
  }

  private void interrupt() {
    try {
      finish();
      console.showProgress("");
      console.warn(
          "interrupted; %s of %s submissions have a new row, and the others are as they were"
              .formatted(marks.size(), toMark.size()));
    } catch (Failure failure) {
      console.printError(failure.report());
    }
  }

  @Override
  public void close() {
    finish();
    ShutdownHooks.remove(onInterrupt);
  }
}
