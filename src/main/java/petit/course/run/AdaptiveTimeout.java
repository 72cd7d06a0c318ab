package petit.course.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import petit.process.Supervisor.StopReason;

/**
 * Decides how long to wait for a run. A program that has hung twice will probably hang often. After
 * that, a run gets ten times the median time of the finished runs instead of the full limit.
 */
public final class AdaptiveTimeout {
  private static final int HANGS_AT_FULL_LENGTH = 2;
  private static final int HANGS_TO_GIVE_UP = 4;
  private static final Duration MARGIN = Duration.ofMillis(150);

  private final Duration limit;
  private final List<Duration> finishedTimes = new ArrayList<>();
  private int hangs;

  public AdaptiveTimeout(Duration limit) {
    this.limit = limit;
  }

  public synchronized void record(StopReason stopReason, Duration time) {
    if (stopReason == StopReason.OUT_OF_TIME) {
      hangs++;
    } else {
      finishedTimes.add(time);
    }
  }

  public synchronized Duration limit() {
    if (hangs < HANGS_AT_FULL_LENGTH || finishedTimes.isEmpty()) {
      return limit;
    }
    finishedTimes.sort(null);
    Duration shorter = finishedTimes.get(finishedTimes.size() / 2).multipliedBy(10).plus(MARGIN);
    return shorter.compareTo(limit) < 0 ? shorter : limit;
  }

  /** Whether several runs have hung, and none has ended. */
  public synchronized boolean alwaysHangs() {
    return hangs >= HANGS_TO_GIVE_UP && finishedTimes.isEmpty();
  }
}
