package petit.course.compare.trial;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import petit.host.tools.Supervisor.Ending;

/**
 * How long to wait for a run. What has hung twice will hang often, so from then on a run gets ten
 * times what the others usually took, and no longer the whole limit.
 */
final class AdaptiveTimeout {
  private static final int HANGS_AT_FULL_LENGTH = 2;
  private static final int HANGS_TO_GIVE_UP = 4;
  private static final Duration SLACK = Duration.ofMillis(150);

  private final Duration limit;
  private final List<Duration> ended = new ArrayList<>();
  private int hangs;

  AdaptiveTimeout(Duration limit) {
    this.limit = limit;
  }

  synchronized void note(Ending ending, Duration time) {
    if (ending == Ending.OUT_OF_TIME) {
      hangs++;
    } else {
      ended.add(time);
    }
  }

  synchronized Duration limit() {
    if (hangs < HANGS_AT_FULL_LENGTH || ended.isEmpty()) {
      return limit;
    }
    ended.sort(null);
    Duration shorter = ended.get(ended.size() / 2).multipliedBy(10).plus(SLACK);
    return shorter.compareTo(limit) < 0 ? shorter : limit;
  }

  /** Whether several runs have hung, and none has ended. */
  synchronized boolean isSpent() {
    return hangs >= HANGS_TO_GIVE_UP && ended.isEmpty();
  }
}
