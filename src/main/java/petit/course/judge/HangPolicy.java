package petit.course.judge;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOSupplier;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/**
 * Keeps a program that hangs from using up everyone's time. It is told about each run of the
 * program, from any thread.
 */
public final class HangPolicy {
  private static final int HANGS_AT_FULL_LENGTH = 2;
  private static final int HANGS_TO_GIVE_UP = 12;
  private static final Duration MARGIN = Duration.ofMillis(150);

  private final Duration limit;
  private final List<Duration> finishedTimes = new ArrayList<>();
  private int hangs;
  private boolean hadLastTry;

  public HangPolicy(Duration limit) {
    this.limit = limit;
  }

  public synchronized void record(Ending ending, Duration time) {
    if (ending == Ending.OUT_OF_TIME) {
      hangs++;
    } else {
      finishedTimes.add(time);
    }
  }

  /**
   * The time limit for one of petitc's own inputs, which all take little work. After two hangs, it
   * is ten times the median time of the finished runs. A user's input always gets the full limit.
   */
  public synchronized Duration limitForQuickInput() {
    if (hangs < HANGS_AT_FULL_LENGTH || finishedTimes.isEmpty()) {
      return limit;
    }
    finishedTimes.sort(null);
    Duration shorter = finishedTimes.get(finishedTimes.size() / 2).multipliedBy(10).plus(MARGIN);
    return shorter.compareTo(limit) < 0 ? shorter : limit;
  }

  /** Whether some runs have hung, and none has finished. */
  public synchronized boolean alwaysHangs() {
    return hangs > 0 && finishedTimes.isEmpty();
  }

  /**
   * Whether to skip the other inputs. Before that, the program gets one more try, on its simplest
   * input.
   */
  public synchronized boolean givesUp(IOSupplier<RunResult> simplest) throws IOException {
    if (hangs >= HANGS_TO_GIVE_UP && alwaysHangs() && !hadLastTry) {
      hadLastTry = true;
      RunResult run = simplest.get();
      record(run.ending(), run.time());
    }
    return hadLastTry && alwaysHangs();
  }
}
