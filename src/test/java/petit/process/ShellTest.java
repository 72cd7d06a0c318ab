package petit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** A crash in any part of a pipe is found, whichever shell is {@code /bin/sh}. */
class ShellTest {
  private static final String CRASH = "sh -c 'kill -SEGV $$'";

  @ParameterizedTest
  @CsvSource({
    "CRASH | cat, 139",
    "echo | CRASH | sort, 139",
    "CRASH | cat; true, 139",
    "CRASH | cat; exit 0, 139",
    "CRASH >/dev/null; true, 139",
    "f() { CRASH | cat; }; f, 139",
    "CRASH | cat # a comment, 139",
    "false | cat, 0",
    "yes | head -1, 0",
    "true | false, 1",
    "echo | (exit 139) || true, 0",
    "CRASH, 139"
  })
  void theStatusShowsACrash(String line, int status) throws Exception {
    Tools.need("bash");
    for (String shell : List.of("sh", "bash")) {
      Outcome outcome =
          Processes.run("", shell, "-c", Shell.reportingCrashes(line.replace("CRASH", CRASH)));
      assertThat(
              RunResult.of(outcome.status(), new byte[0], outcome.err(), Duration.ZERO)
                  .withHiddenCrash()
                  .status())
          .as(shell)
          .isEqualTo(status);
    }
  }
}
