package petit.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The solutions to the six tutorials in src/test/resources/solutions, built once. */
public final class Solutions {
  public static final Path SOURCE = Path.of("src/test/resources/solutions");

  private static final Path BUILT = Path.of("target/solutions").toAbsolutePath();
  private static boolean built;

  private Solutions() {}

  /**
   * The command line of a solution. Switches select other correct interpretations of the tutorial,
   * or add deliberate faults.
   */
  public static synchronized String command(int tutorial, String switches) throws Exception {
    for (String tool : new String[] {"flex", "bison", "cc", tutorial == 6 ? "llc" : "sh"}) {
      Tools.need(tool);
    }
    if (!built) {
      Processes.check(SOURCE.resolve("build"), Files.createDirectories(BUILT));
      built = true;
    }
    String program = tutorial < 3 ? "lexer" : tutorial == 3 ? "calc" : "petit";
    return "'" + BUILT.resolve(program) + "' " + tutorial + " " + switches;
  }
}
