package petit.course.grade;

import java.io.File;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.grade.intake.Submission;
import petit.files.Destination;
import petit.files.OverwriteGuard;
import petit.host.Console;

/** The folder of {@code --reports}, with a text file for each submission. */
final class StudentReports {
  private static final int LONGEST_NAME = 50;

  /** The files, by the submissions' names. There are none without {@code --reports}. */
  private final Map<String, Destination> files = new HashMap<>();

  private final @Nullable BigDecimal outOf;

  StudentReports(GradebookOptions options, List<Submission> submissions, Console console) {
    outOf = options.outOf();
    if (!options.reports().isEmpty()) {
      Destination.makeFolder(options.reports());
      Set<String> taken = new HashSet<>();
      for (Submission submission : submissions) {
        String file = new File(options.reports(), fileName(submission.name(), taken)).getPath();
        OverwriteGuard.refuseSource(file);
        files.put(submission.name(), new Destination(file, console));
      }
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

  /** {@code title} is that of the assessment. */
  void write(MarkRow row, String title) {
    Destination file = files.get(row.name());
    if (file != null) {
      Mark mark = row.mark();
      String grade =
          outOf == null ? "" : ", grade " + mark.exact().outOf(outOf) + " out of " + outOf;
      String heading =
          "%s, %s: %s, %s out of 100"
              .formatted(Printable.text(row.name()), title, mark.status(), mark.score());
      file.write(heading + grade + "\n\n" + row.report());
    }
  }
}
