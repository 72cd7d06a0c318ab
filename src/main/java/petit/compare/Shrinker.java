package petit.compare;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a failing program down for as long as it still fails in the same way. */
final class Shrinker {
  /** How many runs of the other compiler one program is worth. One that hangs counts as ten. */
  private static final int BUDGET = 400;

  /** Each cut holds a piece of the text, and each try parses it all. */
  private static final int LONGEST_PROGRAM = 20_000;

  private static final long CALL_LIMIT = 2_000_000;

  private final Judge judge;
  private final Stage stage;
  private final Duration limit;
  private final Finding original;
  private final Set<String> tried = new HashSet<>();
  private Finding smallest;
  private int spent;

  /** A program, and its fault. */
  record Finding(Sample sample, Expectation expectation, Fault fault) {}

  private Shrinker(Judge judge, Stage stage, Duration limit, Finding original) {
    this.judge = judge;
    this.stage = stage;
    this.limit = limit;
    this.original = original;
    this.smallest = original;
  }

  static Finding shrink(Finding finding, Judge judge, Stage stage, Duration limit)
      throws IOException {
    return finding.sample().text().length() > LONGEST_PROGRAM
        ? finding
        : new Shrinker(judge, stage, limit, finding).shrink();
  }

  private Finding shrink() throws IOException {
    for (Finding before = null; !smallest.equals(before); ) {
      before = smallest;
      // After a success the list is new, but it goes on from the same place: larger cuts have
      // failed.
      List<Cuts.Cut> cuts = cuts();
      for (int next = 0; next < cuts.size() && spent < BUDGET; ) {
        if (stillFails(Cuts.tidy(cuts.get(next).applyTo(smallest.sample().text())))) {
          cuts = cuts();
        } else {
          next++;
        }
      }
    }
    return smallest;
  }

  private List<Cuts.Cut> cuts() {
    return Cuts.of(smallest.sample().text(), stage == Stage.TOKENS);
  }

  private boolean stillFails(String text) throws IOException {
    if (!tried.add(text) || weight(text) >= weight(smallest.sample().text())) {
      return false;
    }
    Sample sample = original.sample().withText(text);
    Expectation expectation = Expectation.of(sample, stage, CALL_LIMIT);
    if (expectation == null || !expectation.isLike(original.expectation())) {
      return false;
    }
    Fault fault = judge.judge(expectation, sample.input(), limit);
    spent += fault != null && fault.isSlow() ? 10 : 1;
    if (fault == null || !fault.isLike(original.fault())) {
      return false;
    }
    smallest = new Finding(sample, expectation, fault);
    return true;
  }

  static long weight(String text) {
    return text.chars().filter(c -> !Character.isWhitespace(c)).count();
  }
}
