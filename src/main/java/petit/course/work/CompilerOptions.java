package petit.course.work;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.work.BuildException.Obstacle;
import petit.host.Console;
import petit.host.Failure;
import petit.host.Platform;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Shell;
import petit.process.Workspace;

/**
 * The options that say how to build and run a student's compiler.
 *
 * @param command that runs the compiler; it is empty if the user gave none
 * @param buildCommand the user's command, or null
 */
public record CompilerOptions(
    String command, @Nullable String buildCommand, Duration limit, Duration buildLimit, int jobs) {
  public static final int RUN_SECONDS = 3;
  public static final int BUILD_SECONDS = 60;

  public static CompilerOptions read(Arguments arguments) {
    Platform.CURRENT.requireShell();
    String command = arguments.singleValue(Option.COMPILER);
    if (arguments.has(Option.COMPILER) && command.isBlank()) {
      throw Failure.usage("--compiler needs a command, such as ./petit");
    }
    return new CompilerOptions(
        command,
        arguments.has(Option.BUILD) ? arguments.singleValue(Option.BUILD) : null,
        arguments.timeLimit(Option.TIMEOUT, RUN_SECONDS),
        arguments.timeLimit(Option.BUILD_TIMEOUT, BUILD_SECONDS),
        (int) arguments.number(Option.JOBS, Runtime.getRuntime().availableProcessors(), 1, 1024));
  }

  /** The words of the compiler's command, any of which may name a file. */
  public List<String> words() {
    return Stream.of(command.split("\\s+")).filter(it -> !it.isEmpty()).toList();
  }

  /** A command that comes without {@code --build} runs where it is. */
  public boolean needsBuild() {
    return command.isEmpty() || buildCommand != null;
  }

  /** The user's build command, or the empty string. */
  public String buildLine() {
    return requireNonNullElse(buildCommand, "").strip();
  }

  /** Whether petitc has to find out how to build, because the user gave no command at all. */
  public boolean findsBuild() {
    return buildLine().isEmpty() && command.isEmpty();
  }

  public TestHarness harness(Workspace workspace, Console console) throws IOException {
    return TestHarness.in(workspace, console.environment());
  }

  /** The compiler as the user gave it, in the current folder. */
  public CompilerUnderTest given(TestHarness harness) {
    return new CompilerUnderTest(harness, command, null, limit);
  }

  public Builder builder(TestHarness harness) {
    return new Builder(harness, buildLimit);
  }

  public WorkFinder finder(Goal goal, TestHarness harness) {
    return new WorkFinder(goal, this, harness);
  }

  /** The options from this list that the user gave, as they would be typed again. */
  public static String retyped(Arguments arguments, Option... options) {
    StringBuilder words = new StringBuilder();
    for (Option option : options) {
      arguments
          .values(option)
          .forEach(value -> words.append(" " + option + " " + Shell.quote(value)));
    }
    return words.toString();
  }

  /** For a compiler that cannot be found, built or started. */
  public static Failure failure(IOException cause) {
    String problem = String.valueOf(cause.getMessage());
    return cause instanceof BuildException it && it.obstacle() == Obstacle.UNCLEAR
        ? Failure.usage(problem)
        : Failure.environment(problem);
  }
}
