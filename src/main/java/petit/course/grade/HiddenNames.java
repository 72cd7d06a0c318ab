package petit.course.grade;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.process.Sandbox;
import petit.process.ToolSearch;

/**
 * Finds what a teacher's shell command names, but cannot use in the sandbox. Such a command would
 * fail for every student.
 */
public record HiddenNames(Sandbox sandbox, ToolSearch tools) {
  /** What separates the words of a command: spaces, quotes and the shell's own signs. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\"'`;|&<>()=:]+");

  /** As in {@code $NAME} or <code>${NAME}</code>. */
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w+)");

  /** The words of a command, of which any may be the name of a file or a program. */
  public static List<String> wordsOf(String command) {
    return BETWEEN_WORDS.splitAsStream(command).filter(it -> !it.isEmpty()).toList();
  }

  /**
   * The programs that a simple command looks for on the PATH: the first word of each of its parts.
   */
  static List<String> programsIn(String command) {
    String plain = command.replaceAll("'[^']*'|\"[^\"]*\"|\\\\.", "_/");
    return plain.matches("(?s).*(?:PATH|[(<]|\\bcase\\b|\\balias\\b|(?:^|\\s)\\. ).*")
        ? List.of()
        : Stream.of(plain.split("[|;&\n]+"))
            .map(it -> it.strip().split("\\s", 2)[0])
            .filter(it -> it.matches("[A-Za-z][\\w.+-]*"))
            .toList();
  }

  /**
   * The first file that the command names which is in the teacher's folder, but not in the copy.
   */
  static @Nullable String teachersFileIn(String command, Path copy) {
    return wordsOf(command).stream()
        .filter(
            it ->
                !it.startsWith("/")
                    && new File(it).isFile()
                    && !new File(copy.toFile(), it).exists())
        .findFirst()
        .orElse(null);
  }

  /** The first file, program or variable of the command that the sandbox hides; or null. */
  public @Nullable String firstIn(String command) throws IOException {
    String before = "";
    for (String word : wordsOf(command)) {
      String path = word.replaceFirst("^-[A-Za-z]+(?=/)", ""); // As in -I/home/include.
      boolean isOutput = before.equals("-o") || before.equals("make");
      if (word.startsWith("~/")
          || isHiddenPath(new File(path))
          || (!isOutput && isHiddenProgram(word))) {
        return path;
      }
      before = word;
    }
    for (String name : VARIABLE.matcher(command).results().map(it -> it.group(1)).toList()) {
      boolean isSetInside = name.matches("PWD|TMPDIR|COMPILER") || command.contains(name + "=");
      if (tools.environment().containsKey(name) && !Sandbox.passesOn(name) && !isSetInside) {
        return "$" + name;
      }
    }
    return null;
  }

  /**
   * A path that does not exist may be a pattern, or a file that the command writes. Then its folder
   * decides, unless that is at the top: {@code /var/d} is more likely a command for sed.
   */
  private boolean isHiddenPath(File path) throws IOException {
    File folder = path.getParentFile();
    if (!path.isAbsolute() || path.exists()) {
      return path.isAbsolute() && sandbox.hides(path.toPath().normalize());
    }
    return folder != null
        && folder.exists()
        && folder.toPath().getNameCount() > 1
        && isHiddenPath(folder);
  }

  /** Whether the program is on the PATH, but only in folders that the sandbox hides. */
  private boolean isHiddenProgram(String name) throws IOException {
    List<Path> programs = name.contains("/") ? List.of() : tools.allOnPath(name);
    for (Path program : programs) {
      if (!sandbox.hides(program)) {
        return false;
      }
    }
    return !programs.isEmpty();
  }
}
