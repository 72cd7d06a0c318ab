package petit.course.build;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import petit.course.run.CompilerUnderTest;
import petit.course.run.SanitizerReport;
import petit.course.run.TestHarness;
import petit.process.FolderCopies;
import petit.process.RunResult;

/** Finds the line of the student's source at which the compiler crashes. */
public final class CrashLocator {
  /** How many times slower the sanitizers may make a compiler. */
  private static final int SLOWDOWN = 4;

  private final TestHarness harness;
  private final @Nullable Build build;
  private boolean triedToBuild;
  private @Nullable FolderCopies sanitized;

  /** {@code build} is null if petitc did not make the compiler, and so cannot make it again. */
  public CrashLocator(TestHarness harness, @Nullable Build build) {
    this.harness = harness;
    this.build = build;
  }

  /** What the sanitizers say about a run, or null if they find no error. */
  public @Nullable SanitizerReport locate(CompilerUnderTest compiler, byte[] input)
      throws IOException {
    // Without a second build, the user may have built with the sanitizers already.
    FolderCopies folder = sanitizedFolder();
    CompilerUnderTest tried = folder == null ? compiler : compiler.in(folder);
    RunResult run = tried.run(harness, input, tried.limit().multipliedBy(SLOWDOWN));
    FolderCopies used = tried.folder();
    return SanitizerReport.read(run.err(), used == null ? null : used.directory());
  }

  /** Where the compiler crashes on that input, or else how to find out, in a few lines. */
  public String describe(CompilerUnderTest compiler, byte[] input) throws IOException {
    SanitizerReport report = locate(compiler, input);
    String flags = "`" + SanitizerReport.FLAGS + "`";
    if (report != null) {
      return report.text();
    } else if (hasSanitizers()) {
      return "not known; a build with the sanitizers reports no error here";
    } else if (build != null) {
      return "not known, because a build with " + flags + " fails here; try a debugger";
    }
    return ("to see the file and line, build with " + flags + ", and run this again")
        + (compiler.folder() == null
            ? "\nor leave out --compiler, and petitc will do that for you"
            : "");
  }

  /** Whether there is a second build, with the sanitizers. */
  public boolean hasSanitizers() throws IOException {
    return sanitizedFolder() != null;
  }

  /** The second build is made once, and only when it is needed. */
  private synchronized @Nullable FolderCopies sanitizedFolder() throws IOException {
    if (build != null && !triedToBuild) {
      triedToBuild = true;
      try {
        sanitized = build.withSanitizers().copies();
      } catch (BuildException e) {
        // describe() tells the user.
      }
    }
    return sanitized;
  }
}
