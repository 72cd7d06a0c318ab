package petit.course.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.host.tools.Shell;
import petit.host.tools.Supervisor.RunResult;

/**
 * A student's compiler, and how to run it.
 *
 * @param command a line for the shell
 * @param shell runs it, and the programs that it makes
 * @param folder where it runs, or null for the current folder
 * @param limit for one run of the compiler, or of a compiled program
 */
public record CompilerUnderTest(
    String command, Shell shell, @Nullable Path folder, Duration limit) {

  public CompilerUnderTest withCommand(String other) {
    return new CompilerUnderTest(other, shell, folder, limit);
  }

  public CompilerUnderTest in(Path other) {
    return new CompilerUnderTest(command, shell, other, limit);
  }

  /** C keeps its output in a buffer, which a crash loses. This one writes it at once. */
  public CompilerUnderTest unbuffered() {
    return withCommand("stdbuf -o0 sh -c " + Shell.quote(command));
  }

  /** Runs the compiler, with the text on its standard input. */
  public RunResult run(TestHarness harness, String input, Duration timeLimit) throws IOException {
    List<String> words = shell.wordsAfter(SanitizerReport.SETTINGS, command);
    return harness.supervisor().run(words, folder, input, timeLimit);
  }
}
