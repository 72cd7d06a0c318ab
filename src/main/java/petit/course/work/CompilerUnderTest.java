package petit.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.process.FolderCopies;
import petit.process.RunResult;
import petit.process.Shell;

/**
 * A student's compiler, and how to run it.
 *
 * @param command a line for the shell
 * @param folder each run gets a fresh copy of it; if it is null, they run in the current folder
 * @param limit for one run of the compiler, or of a compiled program
 */
public record CompilerUnderTest(
    TestHarness harness, String command, @Nullable FolderCopies folder, Duration limit) {
  /** The shell cannot start the compiler. */
  public static final class CannotStart extends IOException {
    private static final long serialVersionUID = 1;

    CannotStart(String message) {
      super(message);
    }
  }

  public CompilerUnderTest with(TestHarness other) {
    return new CompilerUnderTest(other, command, folder, limit);
  }

  public CompilerUnderTest withCommand(String other) {
    return new CompilerUnderTest(harness, other, folder, limit);
  }

  /** The same compiler with an option, which may be the empty string. */
  public CompilerUnderTest withOption(String option) {
    return withCommand((command + " " + option).strip());
  }

  public CompilerUnderTest withVariables(Map<String, String> more) {
    return with(harness.with(harness.supervisor().withVariables(more)));
  }

  public CompilerUnderTest in(FolderCopies other) {
    return new CompilerUnderTest(harness, command, other, limit);
  }

  /** C keeps its output in a buffer, which a crash loses. This one writes it at once. */
  public CompilerUnderTest unbuffered() {
    return withCommand("stdbuf -o0 sh -c " + Shell.quote(Shell.reportingCrashes(command)));
  }

  /** Runs the compiler, with the text on its standard input. */
  public RunResult run(String input) throws IOException {
    return run(input.getBytes(UTF_8), limit);
  }

  public RunResult run(byte[] input, Duration timeLimit) throws IOException {
    List<String> words = Shell.words(Shell.reportingCrashes(command));
    return harness.supervisor().runInCopy(words, folder, input, timeLimit).withHiddenCrash();
  }

  /** The error for a run in which the command did not start. */
  public CannotStart cannotStart(RunResult run) {
    String reason = run.err().lines().findFirst().orElse("").replaceFirst("^setsid: ", "");
    return new CannotStart("cannot run the compiler: " + command + "\n" + reason);
  }
}
