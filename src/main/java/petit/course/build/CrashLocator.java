package petit.course.build;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import petit.course.run.CompilerUnderTest;
import petit.course.run.SanitizerReport;
import petit.course.run.TestHarness;
import petit.host.tools.Supervisor.RunResult;

/** Finds the line of the student's source at which the compiler crashes. */
public final class CrashLocator {
  private final TestHarness harness;
  private final CompilerUnderTest compiler;
  private @Nullable Build plain;
  private @Nullable CompilerUnderTest sanitized;
  private boolean lacksSanitizers;

  /** {@code build} is null if petitc did not make the compiler, and so cannot make it again. */
  public CrashLocator(TestHarness harness, CompilerUnderTest compiler, @Nullable Build build) {
    this.harness = harness;
    this.compiler = compiler;
    this.plain = build;
  }

  /** Where the compiler crashes on that input, or else how to find out, in a few lines. */
  public String describe(String input) throws IOException {
    CompilerUnderTest checked = withSanitizers();
    // Without a second build, the user may have built with the sanitizers already.
    CompilerUnderTest tried = checked == null ? compiler : checked;
    RunResult run = tried.run(harness, input, tried.limit().multipliedBy(4));
    SanitizerReport report =
        SanitizerReport.read(run.err(), requireNonNullElse(tried.folder(), Path.of("")));
    if (report != null) {
      return report.text();
    } else if (lacksSanitizers) {
      return "not known, because a build with `"
          + SanitizerReport.FLAGS
          + "` fails here; try a debugger";
    } else if (checked != null) {
      return "not found, even with the sanitizers; look for a variable that gets no value";
    }
    return ("to see the file and line, build with `"
            + SanitizerReport.FLAGS
            + "`, and run this again")
        + (compiler.folder() == null
            ? "\nor leave out --compiler, and petitc will do that for you"
            : "");
  }

  /** The second build is made once, and only when a crash needs it. */
  private synchronized @Nullable CompilerUnderTest withSanitizers() throws IOException {
    Build build = plain;
    plain = null;
    try {
      sanitized = build == null ? sanitized : compiler.in(build.withSanitizers().folder());
    } catch (BuildException e) {
      lacksSanitizers = true;
    }
    return sanitized;
  }
}
