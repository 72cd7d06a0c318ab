package petit.files;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * petitc's folder in the user's cache. Nothing in it is needed, so a failure to write is ignored.
 */
public final class UserCache {
  private UserCache() {}

  /** The path of an entry, or null if the user has no cache folder. */
  public static @Nullable Path entry(
      Map<String, String> environment, String kind, String identity) {
    File home = new File(environment.getOrDefault("HOME", ""));
    File chosen = new File(environment.getOrDefault("XDG_CACHE_HOME", ""));
    File folder = chosen.isAbsolute() ? chosen : new File(home, ".cache");
    return chosen.isAbsolute() || home.isAbsolute()
        ? new File(folder, "petitc/" + kind + "-" + Integer.toHexString(identity.hashCode()))
            .toPath()
        : null;
  }

  /** Replaces an entry at once, so that another petitc never reads half of it. */
  public static void store(Path entry, byte[] bytes) {
    try {
      Path folder = Files.createDirectories(requireNonNull(entry.getParent()));
      Path temporary = Files.createTempFile(folder, "new-", "");
      try {
        Files.move(Files.write(temporary, bytes), entry, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      // The next run does the work again.
    }
  }
}
