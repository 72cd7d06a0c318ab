package petit.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
      Path path = chosen.contains(File.separator) ? executable(Path.of(chosen)) : onPath(chosen);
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
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path path = folder.isEmpty() ? null : executable(new File(folder, name).toPath());
      if (path != null) {
        return path;
      }
    }
    return null;
  }

  private static @Nullable Path executable(Path path) {
    for (Path candidate : List.of(path, Path.of(path + ".exe"))) {
      if (Files.isRegularFile(candidate) && Files.isExecutable(candidate)) {
        return candidate.toAbsolutePath();
      }
    }
    return null;
  }
}
