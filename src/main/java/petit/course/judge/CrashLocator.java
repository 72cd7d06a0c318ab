package petit.course.judge;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.Builder;
import petit.course.work.CompilerUnderTest;
import petit.course.work.SanitizerReport;
import petit.process.FolderCopies;
import petit.process.RunResult;

/** Finds the line of the student's source at which the compiler crashes or misuses memory. */
public final class CrashLocator {
  /** How many times slower the sanitizers may make a compiler. */
  private static final int SLOWDOWN = 4;

  private final @Nullable Build build;
  private final Map<String, String> variables;
  private boolean triedToBuild;
  private @Nullable FolderCopies sanitized;

  /** Why a run has not been checked, or null. */
  private volatile @Nullable String obstacle;

  /**
   * Makes a locator.
   *
   * @param build null if petitc did not make the compiler, and so cannot make it again
   * @param variables more settings for the sanitizers
   */
  public CrashLocator(@Nullable Build build, Map<String, String> variables) {
    this.build = build;
    this.variables = variables;
  }

  /** What the sanitizers say about a run, or null if they report no error. */
  public @Nullable SanitizerReport locate(CompilerUnderTest compiler, byte[] input)
      throws IOException {
    // Without a second build, the user may have built with the sanitizers already.
    FolderCopies folder = sanitizedFolder();
    CompilerUnderTest tried =
        (folder == null ? compiler : compiler.in(folder)).withVariables(variables);
    RunResult run = runSlowly(tried, input);
    SanitizerReport report = reportOf(run, tried);
    if (report != null && report.hasUnexplainedPointer()) {
      CompilerUnderTest refilled = withSanitizerOption(tried, SanitizerReport.OTHER_FILL);
      return report.comparedWith(reportOf(runSlowly(refilled, input), refilled));
    }
    String printed = run.err() + run.out();
    if (report == null && obstacle == null) {
      if (!run.finished()) {
        obstacle = "a case did not finish with the sanitizers; raise --timeout";
      } else if (printed.contains("LeakSanitizer has encountered a fatal error")) {
        obstacle = "LeakSanitizer does not work here\n" + Builder.log(run);
      } else if (run.crashed() && folder != null && !printed.contains("Sanitizer")) {
        obstacle = "the compiler crashed, and no report of the sanitizers was seen";
      }
    }
    return report;
  }

  private static CompilerUnderTest withSanitizerOption(CompilerUnderTest compiler, String option) {
    String options = compiler.harness().supervisor().variables().get("ASAN_OPTIONS");
    return compiler.withVariables(Map.of("ASAN_OPTIONS", options + ":" + option));
  }

  private static RunResult runSlowly(CompilerUnderTest compiler, byte[] input) throws IOException {
    return compiler.run(input, compiler.limit().multipliedBy(SLOWDOWN));
  }

  private static @Nullable SanitizerReport reportOf(RunResult run, CompilerUnderTest compiler)
      throws IOException {
    FolderCopies folder = compiler.folder();
    // A rule may send standard error to standard output.
    return SanitizerReport.read(
        run.err() + "\n" + run.out(), folder == null ? null : folder.directory());
  }

  /** Where the compiler crashes on that input, or else how to find out, in a few lines. */
  public String describe(CompilerUnderTest compiler, byte[] input) throws IOException {
    SanitizerReport report = locate(compiler, input);
    if (report != null) {
      return report.text();
    } else if (build != null) {
      String reason = obstacle(compiler);
      return "not known; "
          + (reason == null
              ? "a build with the sanitizers reports no error here"
              : reason.lines().findFirst().orElse(""));
    }
    return "to see the file and line, build with `%s`, and run this again"
            .formatted(SanitizerReport.FLAGS)
        + (compiler.folder() == null
            ? "\nor leave out --compiler, and petitc will do that for you"
            : "");
  }

  /** Why the sanitizers have not checked every run so far; or null, if they are shown to work. */
  public @Nullable String obstacle(CompilerUnderTest compiler) throws IOException {
    FolderCopies folder = sanitizedFolder();
    if (folder == null || obstacle != null) {
      return obstacle;
    }
    CompilerUnderTest tried = compiler.in(folder).withVariables(variables);
    RunResult run = runSlowly(withSanitizerOption(tried, "verbosity=1"), new byte[0]);
    if ((run.err() + run.out()).contains("AddressSanitizer Init done")) {
      return null;
    }
    Stream<String> errors = run.err().lines().filter(it -> it.matches("(?i).*(?:error|fail).*"));
    return run.err().contains("Sanitizer") || run.err().contains("libasan")
        ? "AddressSanitizer cannot start here\n" + errors.limit(2).collect(joining("\n"))
        : "the compiler that the build made has no sanitizer in it";
  }

  /** The second build is made once, and only when it is needed. */
  private synchronized @Nullable FolderCopies sanitizedFolder() throws IOException {
    if (build != null && !triedToBuild) {
      triedToBuild = true;
      try {
        sanitized = build.withSanitizers().copies();
      } catch (BuildException e) {
        obstacle = e.getMessage();
      }
    }
    return sanitized;
  }
}
