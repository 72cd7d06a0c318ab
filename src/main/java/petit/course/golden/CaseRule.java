package petit.course.golden;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.stream.IntStream;
import petit.process.Shell;

/** A {@code --rule}: the shell command that runs the cases whose paths match a pattern. */
public record CaseRule(PathMatcher pattern, String command) {

  /**
   * Reads {@code GLOB=COMMAND}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static CaseRule parse(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isEmpty() || parts[1].matches("\\s*(?:\\|.*)?")) {
      throw new IllegalArgumentException(text);
    }
    String glob = parts[0].replaceFirst("^(?:\\.\\.?/)+", "");
    return new CaseRule(FileSystems.getDefault().getPathMatcher("glob:" + glob), parts[1]);
  }

  /** The pattern has to match only the end of the path, so it works from any folder. */
  public boolean matches(GoldenCase golden) {
    String name = golden.source().toAbsolutePath().normalize().toString();
    // The pattern meta3/* is also for a folder "Meta 3".
    return matches(Path.of(name))
        || matches(Path.of(GoldenCase.STAGE.matcher(name).replaceAll("meta$1")));
  }

  private boolean matches(Path path) {
    int count = path.getNameCount();
    return pattern.matches(path)
        || IntStream.range(0, count).anyMatch(i -> pattern.matches(path.subpath(i, count)));
  }

  /** The line for the shell, in which {@code $COMPILER} runs the compiler's command. */
  String lineFor(String compiler) {
    if (compiler.matches("[\\w./ -]*")) {
      return "COMPILER=" + Shell.quote(compiler) + "; export COMPILER; " + command;
    }
    // The shell would not understand quotes or pipes in the value of a variable.
    String body = Shell.reportingCrashes(compiler + " \"$@\"");
    return "compiler() { " + body + "; }; COMPILER=compiler; " + command;
  }
}
