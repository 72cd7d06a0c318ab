package petit.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Kills process groups. Java cannot send a signal to a group, so a shell does it. There are many
 * groups, so one shell is reused for all of them.
 */
final class ProcessGroups {
  /** The shell must survive Ctrl-C. It exits at the end of its input. */
  private static final String SCRIPT =
      "trap '' INT TERM HUP; while read -r group; do kill -s KILL -- \"-$group\"; done";

  private @Nullable Process shell;

  void kill(long group) {
    try {
      if (shell == null || !shell.isAlive()) {
        shell =
            new ProcessBuilder("/bin/sh", "-c", SCRIPT)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
      }
      shell.getOutputStream().write((group + "\n").getBytes(US_ASCII));
      shell.getOutputStream().flush();
    } catch (IOException e) {
      // The leader and the descendants that Java could find are dead already.
    }
  }

  /** Returns when all signals have been sent. */
  void close() {
    if (shell != null) {
      try {
        shell.getOutputStream().close();
        shell.onExit().join();
      } catch (IOException e) {
        shell.destroyForcibly();
      }
    }
  }
}
