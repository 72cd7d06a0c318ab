package petit.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.host.Platform;
import petit.host.ToolException;

/**
 * Finds tools on the PATH, with or without a version in the name. An environment variable can
 * override the search.
 */
public record ToolSearch(Map<String, String> environment) {

  /**
   * The tool that {@code PETITC_NAME} names; or else {@code name}, or the newest {@code name-N}
   * from 14 on; or else null.
   *
   * @throws ToolException if the variable names something that cannot be run
   */
  public @Nullable Path find(String name) throws ToolException {
    String chosen = environment.getOrDefault(variableName(name), "");
    if (!chosen.isEmpty()) {
      Path path =
          new File(chosen).getParent() != null ? executable(new File(chosen)) : onPath(chosen);
      if (path == null) {
        throw new ToolException(
            variableName(name) + " is set to " + chosen + ", which cannot be run");
      }
      return path;
    }
    Path path = onPath(name);
    for (int version = 40; path == null && version >= 14; version--) {
      path = onPath(name + "-" + version);
    }
    return path;
  }

  /** Whether the user has said which {@code name} to use. */
  public boolean isChosen(String name) {
    return !environment.getOrDefault(variableName(name), "").isEmpty();
  }

  private static String variableName(String name) {
    return "PETITC_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  public boolean isOnPath(String name) {
    return onPath(name) != null;
  }

  /** The executable of exactly that name, or null. */
  public @Nullable Path onPath(String name) {
    List<Path> all = allOnPath(name);
    return all.isEmpty() ? null : all.get(0);
  }

  /** The executables of exactly that name, in the order of the PATH. */
  public List<Path> allOnPath(String name) {
    List<Path> all = new ArrayList<>();
    for (File folder : folders()) {
      Path path = executable(new File(folder, name));
      if (path != null) {
        all.add(path);
      }
    }
    return all;
  }

  /** On Windows, a folder on the PATH may be in quotes. */
  private List<File> folders() {
    List<File> folders = new ArrayList<>();
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(new File(folder.startsWith("\"") ? folder.replace("\"", "") : folder));
      }
    }
    return folders;
  }

  /** The command that installs a tool or a library here, or null if that is not known. */
  public @Nullable String commandToInstall(String name) {
    return Platform.CURRENT.commandToInstall(name, folders());
  }

  /** The end of a message that says how to install a tool; or the empty string. */
  public String howToInstall(String name) {
    String command = commandToInstall(name);
    return command == null ? "" : "; to install what is missing: " + command;
  }

  private static @Nullable Path executable(File file) {
    for (File candidate : List.of(file, new File(file + ".exe"))) {
      if (candidate.isFile() && Files.isExecutable(candidate.toPath())) {
        return candidate.toPath().toAbsolutePath();
      }
    }
    return null;
  }
}
