package petit.process;

import java.util.List;
import java.util.Map;

/**
 * The launcher changes some environment variables for Java. This restores the user's own values for
 * the programs that petitc starts.
 */
public final class OuterEnvironment {
  private static final List<String> CHANGED = List.of("LC_ALL", "MALLOC_ARENA_MAX");

  private OuterEnvironment() {}

  /** The launcher passes on the user's own values as {@code -Dpetitc.outer.NAME=VALUE}. */
  public static void restore(Map<String, String> environment) {
    for (String name : CHANGED) {
      String outer = System.getProperty("petitc.outer." + name);
      if (outer != null && outer.isEmpty()) {
        environment.remove(name);
      } else if (outer != null) {
        environment.put(name, outer);
      }
    }
  }
}
