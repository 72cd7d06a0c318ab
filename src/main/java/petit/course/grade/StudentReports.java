package petit.course.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;
import petit.files.Destination;
import petit.files.OverwriteGuard;
import petit.host.Failure;

/** The folder with a text file for each submission. What the teacher writes there is never lost. */
final class StudentReports {
  private static final String RECORD = "reports";
  private static final int LONGEST_NAME = 50;
  private static final int HASH_DIGITS = 6;

  /** A report as petitc last wrote it, without what the teacher has added. */
  private record Written(String file, String text) {}

  /** {@code reports} are by the submissions' ids. */
  private record AllWritten(Map<String, Written> reports) {}

  private final GradebookOptions options;
  private final ResultsFolder results;
  private final Map<String, Written> written = new TreeMap<>();

  /** The files' names, by the submissions' ids. */
  private final Map<String, String> files = new HashMap<>();

  private final List<String> replaced = new ArrayList<>();

  StudentReports(GradebookOptions options, List<Submission> submissions, ResultsFolder results) {
    this.options = options;
    this.results = results;
    Destination.makeFolder(options.reports());
    AllWritten stored = results.read(RECORD, AllWritten.class);
    written.putAll(stored == null ? Map.of() : stored.reports());
    // A name that two could have goes to neither, so nobody ever gets another's file.
    Map<String, String> claims = new HashMap<>();
    written.forEach((id, report) -> claims.put(id, report.file()));
    submissions.forEach(it -> claims.put(it.id(), shortName(it) + ".txt"));
    for (Submission submission : submissions) {
      String plain = shortName(submission) + ".txt";
      String suffix =
          submission.number().isEmpty()
              ? DigestUtils.sha256Hex(submission.id()).substring(0, HASH_DIGITS)
              : submission.number();
      boolean isShared = claims.values().stream().filter(plain::equalsIgnoreCase).count() > 1;
      String file = isShared ? shortName(submission) + " (" + suffix + ").txt" : plain;
      OverwriteGuard.refuseSource(path(file));
      files.put(submission.id(), file);
    }
  }

  /** A name that is valid on every system. */
  private static String shortName(Submission submission) {
    String safe = submission.name().replaceAll("[\\p{C}/\\\\:*?\"<>|]|^[-.]", "_");
    return safe.replaceFirst("(.{" + LONGEST_NAME + "}).+", "$1");
  }

  private String path(String file) {
    return new File(options.reports(), file).getPath();
  }

  /** {@code rows} are those that the submission grades, and {@code title} is the assessment's. */
  void write(Submission submission, Result result, List<FinalRow> rows, String title) {
    String file = requireNonNull(files.get(submission.id()));
    String text =
        Printable.lines(heading(submission.name() + ", " + title, result.mark(), rows))
            + "\n"
            + result.report(options.showsCases());
    Written last = written.put(submission.id(), new Written(file, text));
    try {
      if (last != null
          && !last.file().equals(file)
          && new File(path(last.file())).exists()
          && !new File(path(file)).exists()) {
        Files.move(Destination.path(path(last.file())), Destination.path(path(file)));
      }
      replace(file, last == null ? text : last.text(), text, last != null);
    } catch (IOException e) {
      throw Failure.of("cannot write " + path(file), e);
    }
  }

  /** The text that the teacher has put before or after petitc's stays where it is. */
  private void replace(String file, String old, String text, boolean isKnown) throws IOException {
    // With one character for each byte, the teacher's text is kept in any encoding.
    String present =
        new File(path(file)).isFile()
            ? Files.readString(Destination.path(path(file)), ISO_8859_1).replace("\r\n", "\n")
            : "";
    if (!present.isEmpty() && isKnown && old.equals(text)) {
      return;
    }
    boolean hasOwnText = present.contains(asBytes(old));
    if (!present.isEmpty() && !hasOwnText) {
      Destination.makeFolder(path("old"));
      replaced.add(OldCopies.keep(path(file), path("old/" + file)));
    }
    String whole = hasOwnText ? present.replace(asBytes(old), asBytes(text)) : asBytes(text);
    new Destination(path(file), results.console())
        .write(out -> out.write(whole.getBytes(ISO_8859_1)));
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private String heading(String title, Mark mark, List<FinalRow> rows) {
    String own = mark.status() + (mark.hasScore() ? ", " + mark.score() + " out of 100" : "");
    if (rows.stream().noneMatch(FinalRow::isSetByTeacher)) {
      boolean hasScale = options.worksheet() != null || options.outOf() != null;
      return title
          + ": "
          + own
          + (hasScale && mark.hasScore() && !rows.isEmpty()
              ? ", grade " + rows.get(0).grade().inWords()
              : "");
    }
    List<String> grades =
        rows.stream()
            .map(it -> it.grade().inWords() + (it.isSetByTeacher() ? ", set by the teacher" : ""))
            .toList();
    String all =
        Set.copyOf(grades).size() == 1
            ? "grade " + grades.get(0)
            : IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).row().name() + " has " + grades.get(i))
                .collect(joining("; "));
    return title + ": " + all + "\nThe tests alone gave: " + own;
  }

  /** Stores what was written, and returns a line for the teacher if a report was set aside. */
  List<String> finish() {
    results.write(RECORD, new AllWritten(written));
    return replaced.isEmpty()
        ? List.of()
        : List.of(
            "these reports were edited, or are from an earlier petitc, and are kept beside the new ones: "
                + String.join(", ", replaced));
  }
}
