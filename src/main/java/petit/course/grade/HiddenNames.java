package petit.course.grade;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.process.Sandbox;
import petit.process.ToolSearch;

/**
 * Finds what a teacher's shell command names, but cannot use in the sandbox. Such a command would
 * fail for every student.
 */
public record HiddenNames(Sandbox sandbox, ToolSearch tools) {
  /** An absolute path: in quotes, alone, after {@code =} or {@code :}, or after an option. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?<=^|[\\s=<>(;|&])[\"'](/[^\"']*)|(?:^|[\\s=:<>(;|&\"']|\\s-[A-Za-z]+)(/[^\\s:<>();|&\"']*)");

  /** The first word of a command, or the value of a variable, as in {@code CC=clang}. */
  private static final Pattern PROGRAM =
      Pattern.compile("(?:^|[\\n;|&(=`])\\s*([\\w.+-]+)(?=$|[\\s;|&)`])");

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w+)|(?<=^|[\\s=])~/");

  /** The first file, program or variable of the command that the sandbox hides; or null. */
  public @Nullable String firstIn(String command) throws IOException {
    for (MatchResult match : PATH.matcher(command).results().toList()) {
      String name = requireNonNullElse(match.group(1), match.group(2));
      // The file may be a pattern, or one that the command writes. Then its folder decides.
      File file = new File(name);
      while (!file.exists()) {
        file = requireNonNullElse(file.getParentFile(), new File("/"));
      }
      if (sandbox.hides(file.toPath().normalize())) {
        return name;
      }
    }
    for (MatchResult match : PROGRAM.matcher(command).results().toList()) {
      if (isHiddenProgram(match.group(1))) {
        return String.valueOf(tools.onPath(match.group(1)));
      }
    }
    for (MatchResult match : VARIABLE.matcher(command).results().toList()) {
      String name = requireNonNullElse(match.group(1), "HOME");
      boolean isSetInside = name.matches("PWD|TMPDIR|COMPILER") || command.contains(name + "=");
      if (tools.environment().containsKey(name) && !Sandbox.passesOn(name) && !isSetInside) {
        return "$" + name;
      }
    }
    return null;
  }

  /** Whether the program is on the PATH, but only in folders that the sandbox hides. */
  private boolean isHiddenProgram(String name) throws IOException {
    for (Path program : tools.allOnPath(name)) {
      if (!sandbox.hides(program)) {
        return false;
      }
    }
    return tools.isOnPath(name);
  }
}
