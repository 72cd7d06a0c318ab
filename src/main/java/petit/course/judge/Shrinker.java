package petit.course.judge;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a failing input smaller, for as long as it still fails in the same way. */
public final class Shrinker {
  /** What the shrinker needs to know about the input and the failure. */
  public interface Trials {
    /** The ways to make the text smaller. Those that remove the most should come first. */
    List<Reduction> reductionsOf(String text);

    /** The text to try for the result of a reduction, or null if it is not worth a run. */
    default @Nullable String tidy(String reduced, String before) {
      return reduced;
    }

    /** Runs the texts. Returns the index of the first that fails in the same way, or -1. */
    int firstFailing(List<String> texts) throws IOException;

    /** False when the runs or the time for shrinking are used up. */
    boolean mayGoOn();
  }

  /** A smaller text, and the index of its reduction in the list of reductions. */
  private record Candidate(String text, int index, String signature) {}

  private final Trials trials;
  private final int batchSize;

  /** A reduction that made the failure go away would do so again, so it is not tried again. */
  private final Set<String> uselessReductions = new HashSet<>();

  private final Set<String> uselessTexts = new HashSet<>();
  private String smallest;

  private Shrinker(String text, Trials trials, int batchSize) {
    this.smallest = text;
    this.trials = trials;
    this.batchSize = batchSize;
  }

  /** {@code batchSize} is how many texts are tried together. */
  public static String shrink(String text, Trials trials, int batchSize) throws IOException {
    Shrinker shrinker = new Shrinker(text, trials, batchSize);
    for (int length = Integer.MAX_VALUE;
        shrinker.smallest.length() < length && trials.mayGoOn(); ) {
      length = shrinker.smallest.length();
      // After a success, resume at the same index; the earlier reductions have already failed.
      for (int index = 0; index >= 0; ) {
        index = shrinker.reduceFrom(index);
      }
    }
    return shrinker.smallest;
  }

  /** Keeps the first reduction that still fails, and returns its index in the list; or else -1. */
  private int reduceFrom(int start) throws IOException {
    List<Reduction> reductions = trials.reductionsOf(smallest);
    List<Candidate> batch = candidates(reductions, start);
    while (!batch.isEmpty() && trials.mayGoOn()) {
      int failing = trials.firstFailing(batch.stream().map(Candidate::text).toList());
      for (Candidate useless : batch.subList(0, failing < 0 ? batch.size() : failing)) {
        uselessTexts.add(useless.text());
        uselessReductions.add(useless.signature());
      }
      if (failing >= 0) {
        smallest = batch.get(failing).text();
        return batch.get(failing).index();
      }
      batch = candidates(reductions, batch.get(batch.size() - 1).index() + 1);
    }
    return -1;
  }

  /** The next texts to try together. */
  private List<Candidate> candidates(List<Reduction> reductions, int start) {
    Map<String, Candidate> byText = new LinkedHashMap<>();
    for (int i = start; i < reductions.size() && byText.size() < batchSize; i++) {
      String signature = reductions.get(i).signature(smallest);
      String text =
          uselessReductions.contains(signature)
              ? null
              : trials.tidy(reductions.get(i).applyTo(smallest), smallest);
      if (text != null && !uselessTexts.contains(text)) {
        byText.putIfAbsent(text, new Candidate(text, i, signature));
      }
    }
    return List.copyOf(byText.values());
  }
}
