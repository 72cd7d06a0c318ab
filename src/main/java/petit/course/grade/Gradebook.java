package petit.course.grade;

import static java.util.Objects.requireNonNullElse;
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
import petit.course.grade.intake.Roster;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;
import petit.host.ShutdownHooks;

/** Writes each mark as soon as it is known, so that an interrupted run keeps the finished marks. */
public final class Gradebook implements AutoCloseable {
  private static final int LONGEST_NAME = 50;

  private final Assessment assessment;
  private final Roster roster;
  private final Sheet sheet;
  private final GradebookOptions options;
  private final List<String> reportNames = new ArrayList<>();
  private final Console console;
  private final SortedMap<Integer, MarkRow> marks = new TreeMap<>();
  private final Thread onInterrupt = new Thread(this::interrupt);
  private boolean finished;

  public Gradebook(
      GradebookOptions options, Assessment assessment, Roster roster, Console console) {
    this.assessment = assessment;
    this.roster = roster;
    this.sheet = sheet(options, assessment, roster);
    this.options = options;
    this.console = console;
    Set<String> taken = new HashSet<>();
    roster.submissions().forEach(it -> reportNames.add(fileName(it.name(), taken)));
    if (!options.reports().isEmpty()) {
      Destination.makeFolder(options.reports());
      reportNames.forEach(
          name -> OverwriteGuard.refuseSource(new File(options.reports(), name).getPath()));
    }
    ShutdownHooks.add(onInterrupt);
  }

  private static Sheet sheet(GradebookOptions options, Assessment assessment, Roster roster) {
    String file = options.worksheet();
    if (file == null) {
      return new MarkSheet(assessment.columns(), requireNonNullElse(options.separator(), ','));
    }
    try {
      return new Worksheet(
          Files.readString(Destination.path(file)), options.separator(), roster.submissions());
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
    if (!Destination.isStream(options.csv())) {
      writeSheet();
    }
    if (!options.reports().isEmpty()) {
      String heading =
          (Printable.text(row.name()) + ", " + assessment.title())
              + (": " + row.mark().status() + ", " + row.mark().score() + " out of 100\n\n");
      new Destination(new File(options.reports(), reportNames.get(index)).getPath(), console)
          .write(heading + row.report());
    }
  }

  private synchronized List<MarkRow> marks() {
    return List.copyOf(marks.values());
  }

  private void writeSheet() {
    String start = options.csv().equals(Inputs.STANDARD) ? "" : Sheet.BYTE_ORDER_MARK;
    new Destination(options.csv(), console).write(start + sheet.text(marks()));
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
    if (!options.page().isEmpty()) {
      new Destination(options.page(), console)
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
