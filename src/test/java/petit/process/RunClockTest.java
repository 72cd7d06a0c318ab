package petit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.RunResult.Ending;

/** A time limit counts what a run does, and not the time that other programs take from it. */
class RunClockTest {
  @TempDir Path temporary;

  private Ending run(String script) throws Exception {
    try (Workspace workspace = new Workspace(Map.of("TMPDIR", temporary.toString()))) {
      return Supervisor.plain(workspace)
          .run(List.of("sh", "-c", script), workspace.newFolder(), Duration.ofSeconds(1))
          .ending();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 1000", "while :; do :; done", "sh -c 'while :; do :; done' | cat"})
  void aRunThatSleepsOrComputesForEverIsStopped(String script) throws Exception {
    assertThat(run(script)).isEqualTo(Ending.OUT_OF_TIME);
  }

  @Test
  void aRunThatGetsLittleOfTheProcessorIsNotStopped() throws Exception {
    // The loop gets a fifth of a processor for two seconds, as it would on a busy machine.
    String script =
        """
        sh -c 'while :; do :; done' & loop=$!
        for turn in $(seq 20); do sleep 0.02; kill -STOP $loop; sleep 0.08; kill -CONT $loop; done
        kill $loop
        """;
    assertThat(run(script)).isEqualTo(Ending.EXITED);
  }

  @Test
  void shortProcessesThatWaitForTheProcessorAreNotTakenForSleep() {
    AtomicLong child = new AtomicLong(1);
    RunClock clock =
        new RunClock(1, () -> Map.of(1L, Duration.ZERO, child.incrementAndGet(), Duration.ZERO));
    Duration used = Duration.ZERO;
    for (int seconds = 1; seconds <= 5; seconds++) {
      used = clock.used(Duration.ofSeconds(seconds));
    }
    assertThat(used).isEqualTo(Duration.ofMillis(500));
  }
}
