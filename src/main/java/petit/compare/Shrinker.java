package petit.compare;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts a failing program down for as long as it still fails in the same way. */
final class Shrinker {
  /** How many runs of the other compiler one program is worth. One that hangs counts as five. */
  private static final int BUDGET = 250;

  /** Each cut holds a piece of the text, and each try parses it all. */
  private static final int LONGEST_PROGRAM = 20_000;

  private final Judge judge;
  private final Stage stage;
  private final Duration limit;
  private final Finding original;
  private final long callLimit;
  private final Set<String> tried = new HashSet<>();

  /** Cuts that made the fault go away. They would again, and a run is too dear to make sure. */
  private final Set<String> cures = new HashSet<>();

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
    // Many cuts make a recursion endless, so a program gets little more time than the original
    // took.
    long calls = 1000;
    while (Expectation.of(original.sample(), stage, calls) == null) {
      calls *= 4;
    }
    this.callLimit = calls;
  }

  /** A hang is shrunk under the shorter limit of {@code patience}, and then confirmed. */
  static Finding shrink(
      Finding finding, Judge judge, Comparison.Settings settings, Duration patience)
      throws IOException {
    if (finding.sample().text().length() > LONGEST_PROGRAM) {
      return finding;
    } else if (!finding.fault().isSlow()) {
      return new Shrinker(judge, settings.stage(), settings.limit(), finding).shrink();
    }
    Finding small = new Shrinker(judge, settings.stage(), patience, finding).shrink();
    Fault fault = judge.judge(small.expectation(), small.sample().input(), settings.limit());
    return fault != null && fault.isLike(finding.fault())
        ? new Finding(small.sample(), small.expectation(), fault)
        : finding;
  }

  private Finding shrink() throws IOException {
    for (Finding before = null; !smallest.equals(before); ) {
      before = smallest;
      // After a success the list is new, but it goes on from the same place: larger cuts have
      // failed.
      List<Cuts.Cut> cuts = cuts();
      for (int next = 0; next < cuts.size() && spent < BUDGET; ) {
        if (stillFails(cuts.get(next))) {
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

  private boolean stillFails(Cuts.Cut cut) throws IOException {
    String before = smallest.sample().text();
    if (cures.contains(cut.signature(before))) {
      return false;
    }
    String text = Cuts.tidy(cut.applyTo(before));
    if (!tried.add(text) || weight(text) >= weight(before)) {
      return false;
    }
    Sample sample = original.sample().withText(text);
    Expectation expectation = Expectation.of(sample, stage, callLimit);
    if (expectation == null || !expectation.isLike(original.expectation())) {
      return false;
    }
    Fault fault = judge.judge(expectation, sample.input(), limit);
    spent += fault != null && fault.isSlow() ? 5 : 1;
    if (fault == null || !fault.isLike(original.fault())) {
      cures.add(cut.signature(before));
      return false;
    }
    smallest = new Finding(sample, expectation, fault);
    return true;
  }

  static long weight(String text) {
    return text.chars().filter(c -> !Character.isWhitespace(c)).count();
  }
}
