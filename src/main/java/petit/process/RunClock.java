package petit.process;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Measures the time that a run has used, without the time that it has waited for a processor. So
 * other programs on a busy machine do not make a run reach its limit.
 *
 * <p>It looks at the run's processes at short intervals. If they have computed, the interval counts
 * as their processor time. If they have not, they were asleep, and the whole interval counts.
 */
final class RunClock {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  private final Process process;

  /** The processor time of each process, when it was last looked at. */
  private final Map<Long, Duration> computed = new HashMap<>();

  private Duration lastLook = Duration.ZERO;
  private Duration used = Duration.ZERO;

  RunClock(Process process) {
    this.process = process;
  }

  /** {@code elapsed} is the real time since the start of the run. */
  Duration used(Duration elapsed) {
    Duration interval = elapsed.minus(lastLook);
    if (interval.compareTo(INTERVAL) >= 0) {
      Duration work = workSinceLastLook();
      used = used.plus(work.isZero() || work.compareTo(interval) > 0 ? interval : work);
      lastLook = elapsed;
    }
    return used;
  }

  private Duration workSinceLastLook() {
    Duration work = Duration.ZERO;
    for (ProcessHandle one :
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList()) {
      Duration before = computed.getOrDefault(one.pid(), Duration.ZERO);
      Duration now = one.info().totalCpuDuration().orElse(before);
      computed.put(one.pid(), now);
      work = work.plus(now.minus(before));
    }
    return work;
  }
}
