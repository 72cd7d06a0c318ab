package petit.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.Assessment;
import petit.course.grade.ClassPage;
import petit.course.grade.MarkRow;
import petit.course.grade.MarkSheet;
import petit.course.grade.Sheet;
import petit.course.grade.Worksheet;
import petit.course.grade.intake.Roster;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;
import petit.host.ShutdownHooks;

/** Writes each mark as soon as it is known, so that an interrupted run keeps the finished marks. */
final class Gradebook implements AutoCloseable {
  private static final int LONGEST_NAME = 50;

  private final Assessment assessment;
  private final Roster roster;
  private final Sheet sheet;
  private final String csv;
  private final String page;
  private final String reports;
  private final List<String> reportNames = new ArrayList<>();
  private final Console console;
  private final SortedMap<Integer, MarkRow> marks = new TreeMap<>();
  private final Thread onInterrupt = new Thread(this::interrupt);
  private boolean finished;

  static void describe(Usage usage) {
    usage.option("--csv", "FILE", "Write the marks there, not to standard output.");
    usage.option(
        "--separator",
        "CHAR",
        "The CSV's separator. Excel needs ; where the comma is the decimal sign.");
    usage.option(
        "--worksheet",
        "FILE",
        "Moodle's offline grading worksheet. The CSV is a copy of it, with the marks.");
    usage.option("--reports", "DIR", "Write each student's report there.");
    usage.option("--html", "FILE", "Write a page that shows what the class got wrong.");
  }

  Gradebook(Arguments arguments, Assessment assessment, Roster roster, Console console) {
    this.assessment = assessment;
    this.roster = roster;
    this.sheet = sheet(arguments, assessment, roster);
    this.csv = arguments.value("--csv", Inputs.STANDARD);
    this.page = arguments.value("--html", "");
    this.reports = arguments.value("--reports", "");
    this.console = console;
    Set<String> taken = new HashSet<>();
    roster.submissions().forEach(it -> reportNames.add(fileName(it.name(), taken)));
    if (!reports.isEmpty()) {
      Destination.makeFolder(reports);
      reportNames.forEach(name -> OverwriteGuard.refuseSource(new File(reports, name).getPath()));
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  private static Sheet sheet(Arguments arguments, Assessment assessment, Roster roster) {
    String separator = arguments.value("--separator", ",").replaceFirst("^(?:tab|\\\\t)$", "\t");
    if (!separator.matches("[,;:|\t]")) {
      throw Arguments.invalid("--separator", "one of , ; : | tab", separator);
    } else if (!arguments.has("--worksheet")) {
      return new MarkSheet(assessment.columns(), separator.charAt(0));
    }
    String file = arguments.singleValue("--worksheet");
    try {
      Character chosen = arguments.has("--separator") ? separator.charAt(0) : null;
      return new Worksheet(Files.readString(Destination.path(file)), chosen, roster.submissions());
    } catch (CharacterCodingException e) {
      throw Failure.environment(
          "cannot read the worksheet "
              + file
              + ": it is not in UTF-8; download it from Moodle again");
    } catch (IOException e) {
      throw Failure.of("cannot read the worksheet " + file, e);
    }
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
  synchronized void add(int index, MarkRow row) {
    if (finished) {
      return;
    }
    marks.put(index, row);
    if (!Destination.isStream(csv)) {
      writeSheet();
    }
    if (!reports.isEmpty()) {
      String heading =
          (Printable.text(row.name()) + ", " + assessment.title())
              + (": " + row.mark().status() + ", " + row.mark().score() + " out of 100\n\n");
      new Destination(new File(reports, reportNames.get(index)).getPath(), console)
          .write(heading + row.report());
    }
  }

  private synchronized List<MarkRow> marks() {
    return List.copyOf(marks.values());
  }

  private void writeSheet() {
    String start = csv.equals(Inputs.STANDARD) ? "" : Sheet.BYTE_ORDER_MARK;
    new Destination(csv, console).write(start + sheet.text(marks()));
  }

  /** What the teacher should look at by hand. */
  private List<String> review() {
    List<String> lines = new ArrayList<>(roster.warnings().stream().map(Printable::text).toList());
    for (int i = 0; i < reportNames.size(); i++) {
      MarkRow row = marks.get(i);
      lines.addAll(
          row != null
              ? row.review()
              : List.of(Printable.text(roster.submissions().get(i).name()) + ": has no mark yet"));
    }
    lines.addAll(sheet.review(marks()));
    return lines;
  }

  /**
   * Writes the outputs that are written only once: the page, a CSV that goes to a stream, and the
   * review.
   */
  private synchronized void finish() {
    if (finished || marks.isEmpty()) {
      finished = true;
      return;
    }
    finished = true;
    List<String> review = review();
    if (!page.isEmpty()) {
      new Destination(page, console)
          .write(ClassPage.of(assessment, marks(), reportNames.size(), review));
    }
    writeSheet();
    if (!review.isEmpty()) {
      console.showProgress("");
      console.printError(review.stream().collect(joining("\n  ", "\nTo check by hand:\n  ", "\n")));
    }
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
