package petit.host.tools;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Kills process groups, which Java cannot signal. One shell does it for all, as they are many. */
final class ProcessGroups {
  /** It has to outlive Ctrl-C, and ends with its input. */
  private static final String SCRIPT =
      "trap '' INT TERM HUP; while read -r group; do kill -s KILL -- \"-$group\"; echo; done";

  private @Nullable Process shell;

  /** Returns when the signal has been sent. */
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
      shell.getInputStream().read();
    } catch (IOException e) {
      // The leader and the descendants that Java could find are dead already.
    }
  }

  void close() {
    if (shell != null) {
      shell.destroyForcibly();
    }
  }
}
