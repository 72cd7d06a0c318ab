package petit.course.judge;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/**
 * Keeps a compiler that hangs from using up the user's time. It never shortens a time limit. It
 * only says when the rest of a group should not be run. Several threads may share it.
 */
final class HangPolicy {
  private final int allowed;

  /** For each group, how many of its latest cases have run out of time. */
  private final Map<String, Integer> inARow = new ConcurrentHashMap<>();

  HangPolicy(int allowed) {
    this.allowed = allowed;
  }

  void record(Case test, RunResult run) {
    inARow.merge(
        test.group(),
        run.ending() == Ending.OUT_OF_TIME ? 1 : 0,
        (before, now) -> now == 0 ? 0 : before + 1);
  }

  /** Why the case should not be run, or null if it should. */
  @Nullable Fault reasonToSkip(Case test) {
    return inARow.getOrDefault(test.group(), 0) < allowed
        ? null
        : Problem.NOT_RUN.of(allowed + " cases in a row did not finish in time");
  }
}
