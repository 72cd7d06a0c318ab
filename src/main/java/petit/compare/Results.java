package petit.compare;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a comparison found, group by group. */
public record Results(List<Group> groups) {
  /**
   * One program's result.
   *
   * @param fault null if it passed, or was skipped
   * @param skipped why it was not tried, or null if it was
   */
  record Case(Sample sample, @Nullable Fault fault, @Nullable String skipped, Duration time) {
    boolean ended() {
      return skipped == null && (fault == null || !fault.isSlow());
    }
  }

  /**
   * A feature's programs.
   *
   * @param smallest a failing one, shrunk; or null if none failed
   */
  record Group(String name, List<Case> cases, Shrinker.@Nullable Finding smallest) {
    long failed() {
      return cases.stream().filter(it -> it.fault() != null).count();
    }

    long skipped() {
      return cases.stream().filter(it -> it.skipped() != null).count();
    }

    long passed() {
      return cases.size() - failed() - skipped();
    }
  }

  public boolean isEmpty() {
    return groups.isEmpty();
  }

  public boolean allPassed() {
    return groups.stream().allMatch(group -> group.failed() == 0);
  }
}
