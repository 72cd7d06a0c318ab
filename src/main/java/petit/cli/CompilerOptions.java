package petit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import petit.course.build.Build;
import petit.course.build.BuildException;
import petit.course.build.BuildException.Obstacle;
import petit.course.build.Builder;
import petit.course.build.SourceFolder;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.Failure;
import petit.process.Shell;

/** The options that say how to build and run a student's compiler. */
record CompilerOptions(Arguments arguments) {
  private static final int RUN_SECONDS = 3;
  private static final int BUILD_SECONDS = 60;

  static void describeBuild(Usage usage) {
    usage.option(
        "--compiler",
        "COMMAND",
        "A shell command that reads a program on standard input. Default: what the build makes.");
    usage.option(
        "--build",
        "COMMAND",
        "A shell command that builds the compiler. Default: make, or ./build.sh, or yacc, lex and cc.");
  }

  static void describe(Usage usage) {
    usage.option("--timeout", "SECONDS", "The limit for each run. Default: " + RUN_SECONDS + ".");
    usage.option(
        "--build-timeout", "SECONDS", "The limit for a build. Default: " + BUILD_SECONDS + ".");
    usage.option("--jobs", "N", "How many to try at once. Default: one for each core.");
    usage.option(
        "--wrap",
        "PREFIX",
        "Run all that is under test behind this command, such as a sandbox of your own.");
  }

  /** Its command is empty if the user gave none. */
  CompilerUnderTest given() {
    String command = arguments.singleValue("--compiler");
    if (arguments.has("--compiler") && command.isBlank()) {
      throw Failure.usage("--compiler needs a command, such as ./petit");
    }
    Shell shell = new Shell(arguments.singleValue("--wrap"));
    return new CompilerUnderTest(
        command, shell, null, arguments.timeLimit("--timeout", RUN_SECONDS));
  }

  /** The words of the compiler's command, any of which may name a file. */
  List<String> words() {
    return Stream.of(given().command().split("\\s+")).filter(it -> !it.isEmpty()).toList();
  }

  /** A command that comes without {@code --build} runs where it is. */
  boolean needsBuild() {
    return !arguments.has("--compiler") || arguments.has("--build");
  }

  /** The user's command, or the empty string. */
  String buildCommand() {
    return arguments.singleValue("--build");
  }

  Duration buildLimit() {
    return arguments.timeLimit("--build-timeout", BUILD_SECONDS);
  }

  /** Builds the current folder, or the one below it that has the sources. */
  Build build(TestHarness harness) throws IOException {
    Path here = Path.of("").toAbsolutePath();
    SourceFolder sources =
        buildCommand().isBlank() ? SourceFolder.find(here) : SourceFolder.of(here);
    return new Builder(harness, given().shell(), buildLimit())
        .build(sources, buildCommand().strip());
  }

  int jobs() {
    return (int) arguments.number("--jobs", Runtime.getRuntime().availableProcessors(), 1, 1024);
  }

  /** For a compiler that cannot be found, built or started. */
  static Failure failure(IOException cause) {
    String problem = String.valueOf(cause.getMessage());
    return cause instanceof BuildException it && it.obstacle() == Obstacle.UNCLEAR
        ? Failure.usage(problem)
        : Failure.environment(problem);
  }
}
