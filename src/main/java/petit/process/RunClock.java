package petit.process;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Measures the time that a run has used, without the time that it has waited for a processor. So
 * other programs on a busy machine do not make a run reach its limit.
 *
 * <p>It looks at the run's processes at short intervals. If they have computed, the interval counts
 * as their processor time. If nothing has changed, they were asleep, and the whole interval counts.
 */
final class RunClock {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  /**
   * A process that starts and ends between two looks is never seen. So while processes come and go,
   * at least a tenth of the time counts. That stops a script that starts them for ever.
   */
  private static final int MAX_SLOWDOWN = 10;

  /** Gives the processor time of each process of the run, by the process's number. */
  private final Supplier<Map<Long, Duration>> processes;

  private Map<Long, Duration> lastSeen;
  private Duration lastLook = Duration.ZERO;
  private Duration used = Duration.ZERO;

  RunClock(Process process) {
    this(process.pid(), () -> processorTimes(process));
  }

  RunClock(long firstProcess, Supplier<Map<Long, Duration>> processes) {
    this.processes = processes;
    this.lastSeen = Map.of(firstProcess, Duration.ZERO);
  }

  /** {@code elapsed} is the real time since the start of the run. */
  Duration used(Duration elapsed) {
    Duration interval = elapsed.minus(lastLook);
    if (interval.compareTo(INTERVAL) >= 0) {
      Map<Long, Duration> seen = processes.get();
      used = used.plus(usedIn(interval, seen));
      lastSeen = seen;
      lastLook = elapsed;
    }
    return used;
  }

  private Duration usedIn(Duration interval, Map<Long, Duration> seen) {
    if (seen.equals(lastSeen)) {
      return interval;
    }
    Duration work = Duration.ZERO;
    for (Map.Entry<Long, Duration> now : seen.entrySet()) {
      work = work.plus(now.getValue().minus(lastSeen.getOrDefault(now.getKey(), Duration.ZERO)));
    }
    if (!seen.keySet().equals(lastSeen.keySet())) {
      work = Collections.max(List.of(work, interval.dividedBy(MAX_SLOWDOWN)));
    }
    return Collections.min(List.of(work, interval));
  }

  private static Map<Long, Duration> processorTimes(Process process) {
    Map<Long, Duration> times = new HashMap<>();
    Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .forEach(
            one -> one.info().totalCpuDuration().ifPresent(time -> times.put(one.pid(), time)));
    return times;
  }
}
