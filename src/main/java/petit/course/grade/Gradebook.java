package petit.course.grade;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.course.compare.Score;
import petit.course.grade.Assessment.Outline;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.files.Destination;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;
import petit.host.ShutdownHooks;
import petit.host.ToolException;

/**
 * Writes each mark as soon as it is known. A submission that this run does not reach keeps its mark
 * from an earlier run.
 */
public final class Gradebook implements AutoCloseable {
  private static final int LONGEST_NAME = 50;

  private final GradebookOptions options;
  private final Outline outline;
  private final Roster roster;
  private final Console console;
  private final Sheet sheet;
  private final MarksFile csv;
  private final List<Submission> toMark;

  /** The marks on the page of an earlier run. */
  private final List<MarkRow> earlier;

  // The next three are by the submissions' names.
  private final Map<String, String> reportNames = new HashMap<>();
  private final Map<String, MarkRow> marks = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  private final Thread onInterrupt = new Thread(this::interrupt);
  private boolean finished;

  public Gradebook(GradebookOptions options, Outline outline, Roster roster, Console console) {
    this.options = options;
    this.outline = outline;
    this.roster = roster;
    this.console = console;
    sheet = sheet(options, outline, roster);
    csv = new MarksFile(options.csv(), sheet, console);
    toMark =
        options.only().isEmpty()
            ? roster.submissions()
            : options.only().stream().map(name -> find(name, roster)).distinct().toList();
    if (!options.only().isEmpty() && csv.hasOtherColumns()) {
      throw Failure.usage(
          options.csv()
              + " has other columns; with --only, give the options of the run that made it");
    }
    earlier = ClassPage.marksIn(options.page(), outline);
    Set<String> taken = new HashSet<>();
    roster.submissions().forEach(it -> reportNames.put(it.name(), fileName(it.name(), taken)));
    if (!options.reports().isEmpty()) {
      Destination.makeFolder(options.reports());
      reportNames
          .values()
          .forEach(
              name -> OverwriteGuard.refuseSource(new File(options.reports(), name).getPath()));
    }
    ShutdownHooks.add(onInterrupt);
  }

  private static Sheet sheet(GradebookOptions options, Outline outline, Roster roster) {
    String file = options.worksheet();
    if (file == null) {
      return new MarkSheet(outline.columns(), roster.submissions(), options);
    }
    try {
      return new Worksheet(
          WorksheetTable.read(Files.readString(Destination.path(file))),
          options.separator(),
          roster.submissions());
    } catch (CharacterCodingException e) {
      throw Failure.environment(
          "cannot read the worksheet "
              + file
              + ": it is not in UTF-8; download it from Moodle again");
    } catch (IOException e) {
      throw Failure.of("cannot read the worksheet " + file, e);
    }
  }

  /** The submission of that name, or else the only one with that student number. */
  private static Submission find(String name, Roster roster) {
    List<Submission> all = roster.submissions();
    List<Submission> found =
        all.stream()
            .filter(
                it ->
                    Normalizer.normalize(it.name(), Normalizer.Form.NFC)
                        .equals(Normalizer.normalize(name, Normalizer.Form.NFC)))
            .toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(
                  it ->
                      MarkSheet.numbersIn(it.name()).stream()
                          .anyMatch(number -> number.equals(name) || number.equals("uc" + name)))
              .toList();
    }
    if (found.size() != 1) {
      String near = Spelling.nearest(name, all.stream().map(Submission::name).toList());
      throw Failure.usage(
          (found.isEmpty() ? "no" : "more than one")
              + " submission is called "
              + Printable.quote(name)
              + (near == null ? "; use the name in its row" : "; did you mean `" + near + "`?"));
    }
    return found.get(0);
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
    if (!options.reports().isEmpty()) {
      String heading =
          (Printable.text(row.name()) + ", " + outline.title())
              + (": " + row.mark().status() + ", " + row.mark().score() + " out of 100")
              + (options.outOf() == null
                  ? ""
                  : ", grade "
                      + row.mark().exact().outOf(options.outOf())
                      + " out of "
                      + options.outOf())
              + "\n\n";
      new Destination(
              new File(options.reports(), requireNonNull(reportNames.get(row.name()))).getPath(),
              console)
          .write(heading + row.report());
    }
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
      String fault =
          faults
              .getOrDefault(submission.name(), "")
              .lines()
              .findFirst()
              .map(it -> "; " + it)
              .orElse("");
      if (!isMarked) {
        lines.add(
            Printable.text(
                submission.name()
                    + (hasEarlierMark(submission)
                        ? ": keeps the mark of an earlier run"
                        : ": has no mark yet")
                    + fault));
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
        (int)
            Stream.concat(rows.keySet().stream(), reportNames.keySet().stream()).distinct().count();
    new Destination(options.page(), console)
        .write(ClassPage.of(outline, shown, size, review(shown)));
    return true;
  }

  private void interrupt() {
    try {
      finish();
      console.showProgress("");
      console.warn(
          "interrupted; "
              + newMarks().size()
              + " of "
              + toMark.size()
              + " submissions have a new row, and the others are as they were");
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
