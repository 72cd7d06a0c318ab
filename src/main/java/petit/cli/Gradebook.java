package petit.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.exam.Exam;
import petit.course.grade.ClassPage;
import petit.course.grade.Mark;
import petit.course.grade.MarkSheet;
import petit.host.ShutdownHooks;

/** Writes each mark as soon as it is known, so that an interrupted run keeps the finished marks. */
final class Gradebook implements AutoCloseable {
  private static final int LONGEST_NAME = 50;

  private final Exam exam;
  private final MarkSheet sheet;
  private final String csv;
  private final String page;
  private final String reports;
  private final List<String> reportNames = new ArrayList<>();
  private final Console console;
  private final SortedMap<Integer, Mark> marks = new TreeMap<>();
  private final Thread onInterrupt = new Thread(this::interrupt);
  private boolean finished;

  Gradebook(Arguments arguments, Exam exam, List<String> submissions, Console console) {
    this.exam = exam;
    this.sheet = new MarkSheet(exam.features());
    this.csv = arguments.value("--csv", Inputs.STANDARD);
    this.page = arguments.value("--html", "");
    this.reports = arguments.value("--reports", "");
    this.console = console;
    Set<String> taken = new HashSet<>();
    submissions.forEach(name -> reportNames.add(fileName(name, taken)));
    if (!reports.isEmpty()) {
      Destination.makeFolder(reports);
      reportNames.forEach(name -> OverwriteGuard.refuseSource(new File(reports, name).getPath()));
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** A file name that is valid on every system, and unique even if case is ignored. */
  private static String fileName(String submission, Set<String> taken) {
    String safe = submission.replaceAll("[\\p{C}/\\\\:*?\"<>|]|^[-.]", "_");
    String plain = safe.replaceFirst("(.{" + LONGEST_NAME + "}).+", "$1");
    String name = plain;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = plain + "." + copy;
    }
    return name + ".txt";
  }

  /** {@code index} is the submission's position in the list of submissions. */
  synchronized void add(int index, Mark mark) {
    if (finished) {
      return;
    }
    marks.put(index, mark);
    if (!Destination.isStream(csv)) {
      writeSheet();
    }
    if (!reports.isEmpty()) {
      String heading =
          (Printable.text(mark.submission()) + ", tutorial " + exam.tutorial())
              + (": " + mark.status() + ", " + mark.score() + " out of 100\n\n");
      new Destination(new File(reports, reportNames.get(index)).getPath(), console)
          .write(heading + mark.details());
    }
  }

  synchronized List<Mark> marks() {
    return List.copyOf(marks.values());
  }

  private void writeSheet() {
    String start = csv.equals(Inputs.STANDARD) ? "" : MarkSheet.BYTE_ORDER_MARK;
    new Destination(csv, console)
        .write(start + sheet.header() + marks.values().stream().map(sheet::row).collect(joining()));
  }

  /**
   * Writes the outputs that are written only once: the HTML page, and a CSV that goes to a stream.
   */
  private synchronized void finish() {
    if (finished || marks.isEmpty()) {
      finished = true;
      return;
    }
    finished = true;
    if (!page.isEmpty()) {
      new Destination(page, console).write(ClassPage.of(exam, marks(), reportNames.size()));
    }
    writeSheet();
  }

  private void interrupt() {
    try {
      finish();
      console.showProgress("");
      String count = marks().size() + " of " + reportNames.size();
      console.warn("interrupted; " + count + " submissions have a row");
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
