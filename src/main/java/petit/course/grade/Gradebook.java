package petit.course.grade;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.course.judge.Suite.Outline;
import petit.course.work.BuildException;
import petit.files.Destination;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ShutdownHooks;

/**
 * Stores each mark as soon as it is known. At the end of the run, or when it is interrupted, it
 * makes the CSV, the reports and the page from the stored results.
 */
public final class Gradebook implements AutoCloseable {
  private final GradebookOptions options;
  private final Outline outline;
  private final Roster roster;
  private final Console console;
  private final Sheet sheet;
  private final StoredResults results;
  private final MarksFile csv;
  private final @Nullable StudentReports reports;
  private final List<Submission> asked;
  private final List<Submission> toMark;

  /** See {@link MarksFile#draft}. */
  private final @Nullable Map<String, Mark> imported;

  /** Why a submission could not be marked, by its id. */
  private final Map<String, IOException> faults = new HashMap<>();

  private final Thread onInterrupt = new Thread(this::interrupt);
  private int marked;
  private boolean finished;
  private boolean lacksGrades;

  /** {@code settings} is all that decides a mark, apart from the submission and its commands. */
  public Gradebook(
      GradebookOptions options, Outline outline, Roster roster, String settings, Console console) {
    this.options = options;
    this.outline = outline;
    this.roster = roster;
    this.console = console;
    List<Submission> all = roster.submissions();
    List<Submission> named = options.only().stream().map(roster::find).distinct().toList();
    asked = named.isEmpty() ? all : named;
    String worksheet = options.worksheet();
    sheet =
        worksheet == null
            ? new MarkSheet(outline.columns(), all, options)
            : new Worksheet(WorksheetTable.open(worksheet), options.separator(), all);
    ResultsFolder folder = new ResultsFolder(options.results(), console);
    results = new StoredResults(folder, outline.assessment(), all);
    csv = new MarksFile(options.csv(), sheet, outline.assessment(), folder);
    imported = csv.hasRecord() ? Map.of() : importOldFiles();
    csv.draft(results.marks(), imported); // A problem in the file stops the run before the work.
    reports = options.reports().isEmpty() ? null : new StudentReports(options, all, folder);
    toMark = results.plan(all, named, options, settings);
    ShutdownHooks.add(onInterrupt);
  }

  private @Nullable Map<String, Mark> importOldFiles() {
    Import old = new Import(options, outline, sheet, roster.submissions());
    if (old.marks() == null && !options.only().isEmpty()) {
      throw Failure.usage(
          options.csv()
              + " has other columns; with --only, give the options of the run that made it");
    }
    for (Submission submission : roster.submissions()) {
      Result result = old.resultOf(submission);
      if (result != null) {
        results.addImported(submission, result);
      }
    }
    return old.marks();
  }

  public List<Submission> toMark() {
    return toMark;
  }

  Choices choicesFor(Submission submission) {
    return results.choicesFor(submission);
  }

  synchronized void add(Submission submission, Mark mark, List<String> notes) {
    if (!finished) {
      results.add(submission, mark, notes);
      marked++;
    }
  }

  /** Notes that a submission cannot be marked on this machine, or with these options. */
  synchronized void addFault(Submission submission, IOException fault) {
    faults.put(submission.id(), fault);
  }

  /** Writes the outputs, and returns the exit status. Throws if a submission had a fault. */
  public synchronized int finish() {
    writeOutputs();
    if (!faults.isEmpty()) {
      String problems =
          faults.values().stream()
              .map(IOException::getMessage)
              .distinct()
              .sorted()
              .collect(joining("; "));
      boolean isUnclear =
          faults.values().stream()
              .allMatch(
                  it ->
                      it instanceof BuildException e
                          && e.obstacle() == BuildException.Obstacle.UNCLEAR);
      throw isUnclear ? Failure.usage(problems) : Failure.environment(problems);
    }
    return lacksGrades ? ExitStatus.ERRORS : ExitStatus.OK;
  }

  private synchronized void writeOutputs() {
    boolean hasNews = !finished && (marked > 0 || !faults.isEmpty() || toMark.isEmpty());
    finished = true;
    if (!hasNews) {
      return;
    }
    console.showProgress("");
    Map<String, Mark> marks = results.marks();
    MarksFile.Draft draft = csv.draft(marks, imported); // The teacher may have edited it meanwhile.
    if (!marks.isEmpty()) {
      csv.write(draft);
    }
    Map<String, List<FinalRow>> rows =
        draft.rows().stream().collect(groupingBy(it -> it.row().submission()));
    lacksGrades = asked.stream().anyMatch(it -> needsChoice(it, rows));
    List<String> review = review(draft.rows(), rows);
    review.addAll(sheet.review(draft.rows(), marks));
    List<String> reportsKept = reports == null ? List.of() : writeReports(reports, rows);
    if (!options.page().isEmpty()) {
      writePage(rows, review);
    }
    // The page leaves these out, so that it does not depend on the runs before this one.
    Stream.of(results.forgotten(), draft.changes(), reportsKept).forEach(review::addAll);
    if (options.only().isEmpty() && toMark.size() < asked.size()) {
      console.printError(
          "%s of %s submissions are as in the last run, and were not marked again.\n"
              .formatted(asked.size() - toMark.size(), asked.size()));
    }
    if (!review.isEmpty()) {
      console.printError(
          review.stream()
              .map(Printable::text)
              .collect(joining("\n  ", "\nTo check by hand:\n  ", "\n")));
    }
  }

  /** A grade that the teacher has typed is a choice too. */
  private boolean needsChoice(Submission submission, Map<String, List<FinalRow>> rows) {
    Result result = results.of(submission);
    List<FinalRow> own = rows.getOrDefault(submission.id(), List.of());
    return result != null
        && !result.mark().hasScore()
        && (own.isEmpty() || !own.stream().allMatch(FinalRow::isSetByTeacher));
  }

  /** What the teacher should look at by hand, a line for each thing. */
  private List<String> review(List<FinalRow> rows, Map<String, List<FinalRow>> bySubmission) {
    List<String> lines = new ArrayList<>(roster.warnings());
    for (Submission submission : roster.submissions()) {
      Result result = results.of(submission);
      IOException fault = faults.get(submission.id());
      if (result != null && (result.mark().hasScore() || needsChoice(submission, bySubmission))) {
        result.review().forEach(it -> lines.add(submission.name() + ": " + it));
      }
      boolean isUnknown = options.results().isEmpty() && !asked.contains(submission);
      if (fault != null || results.isOutOfDate(submission) || (result == null && !isUnknown)) {
        String state = result == null ? ": has no mark yet" : ": keeps the mark of an earlier run";
        lines.add(
            submission.name()
                + state
                + (fault == null
                    ? ""
                    : "; " + String.valueOf(fault.getMessage()).lines().findFirst().orElse("")));
      }
    }
    for (FinalRow row : rows) {
      String own = row.row().grade().inWords();
      if (row.isSetByTeacher()) {
        lines.add(
            row.row().name()
                + ": keeps your grade "
                + row.byTeacher().stream()
                    .map(it -> it.inWords() + (it.isOnScale() ? "" : " (not on the scale)"))
                    .collect(joining(" and "))
                + (row.cells().isEmpty()
                    ? ", but has no row in this worksheet"
                    : "; petitc gives " + (own.isEmpty() ? "none" : own)));
      }
    }
    return lines;
  }

  /** An imported mark has no report for the student, so the old file stays. */
  private List<String> writeReports(StudentReports files, Map<String, List<FinalRow>> rows) {
    for (Submission submission : roster.submissions()) {
      Result result = results.of(submission);
      if (result != null && !result.isImported()) {
        files.write(
            submission, result, rows.getOrDefault(submission.id(), List.of()), outline.title());
      }
    }
    return files.finish();
  }

  private void writePage(Map<String, List<FinalRow>> rows, List<String> review) {
    List<ClassPage.Entry> entries = new ArrayList<>();
    for (Submission submission : roster.submissions()) {
      Result result = results.of(submission);
      if (result != null) {
        String byTeacher =
            rows.getOrDefault(submission.id(), List.of()).stream()
                .filter(FinalRow::isSetByTeacher)
                .map(it -> it.grade().inWords())
                .distinct()
                .collect(joining(", "));
        entries.add(new ClassPage.Entry(submission.name(), result, byTeacher));
      }
    }
    if (!csv.hasRecord()
        && new File(options.page()).isFile()
        && !Destination.isStream(options.page())) {
      console.warn(
          "the earlier "
              + options.page()
              + " is kept as "
              + OldCopies.keep(options.page(), options.page() + ".old"));
    }
    new Destination(options.page(), console)
        .write(ClassPage.of(outline, entries, roster.submissions().size(), review));
  }

  private synchronized void interrupt() {
    try {
      writeOutputs();
      console.showProgress("");
      console.warn(
          "interrupted; %s of %s submissions were marked".formatted(marked, toMark.size())
              + (options.results().isEmpty() ? "" : ". Repeat the command to mark the others"));
    } catch (Failure failure) {
      console.printError(failure.report());
    }
  }

  /** If an error has ended the run, this writes the marks that there are. */
  @Override
  public void close() {
    try {
      writeOutputs();
    } finally {
      ShutdownHooks.remove(onInterrupt);
    }
  }
}
