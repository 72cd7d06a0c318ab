package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import petit.testing.Solutions;

/**
 * Plants two faults at once, in different exercises of a solution. Both have to be named, and
 * mending one has to recover the programs that were put down to it. {@code -Dpairs=N} tries N pairs
 * for each tutorial.
 */
@Tag("slow")
class PairsTest {
  /** {@code recovered} counts only programs that were put down to the mended fault. */
  private record PairResult(boolean bothNamed, int putDown, int recovered) {}

  private final Map<String, Integer> passedAlone = new ConcurrentHashMap<>();

  @Test
  void bothFaultsAreNamedAndMendingOneRecoversItsPrograms() throws Exception {
    Solutions.command(6, ""); // Skips the test here if a tool is missing.
    List<PairResult> results =
        pairs(Integer.getInteger("pairs", 2)).parallelStream().map(this::measure).toList();
    long named = results.stream().filter(PairResult::bothNamed).count();
    int putDown = results.stream().mapToInt(PairResult::putDown).sum();
    int recovered = results.stream().mapToInt(PairResult::recovered).sum();
    System.out.printf(
        "Both named in %d of %d pairs. Recovered %d of %d programs.%n",
        named, results.size(), recovered, putDown);
    assertThat((double) named / results.size()).isGreaterThanOrEqualTo(0.9);
    assertThat((double) recovered / putDown).isGreaterThanOrEqualTo(0.8);
  }

  private static List<List<Variant>> pairs(int each) throws IOException {
    List<Variant> faults = Variant.all().stream().filter(it -> !it.right()).toList();
    List<List<Variant>> chosen = new ArrayList<>();
    for (int tutorial = 1; tutorial <= 6; tutorial++) {
      List<List<Variant>> pairs = new ArrayList<>();
      for (Variant one : faults) {
        for (Variant other : faults.subList(faults.indexOf(one), faults.size())) {
          if (one.tutorial() == tutorial
              && other.tutorial() == tutorial
              && Collections.disjoint(one.exercises(), other.exercises())) {
            pairs.add(List.of(one, other));
          }
        }
      }
      Collections.shuffle(pairs, new Random(Integer.getInteger("firstSeed", 2)));
      chosen.addAll(pairs.subList(0, Math.min(each, pairs.size())));
    }
    return chosen;
  }

  private PairResult measure(List<Variant> pair) {
    int tutorial = pair.get(0).tutorial();
    Variant.JsonResults both =
        compare(tutorial, pair.get(0).switches() + " " + pair.get(1).switches());
    boolean bothNamed = true;
    int putDown = 0;
    int recovered = 0;
    for (int i = 0; i < 2; i++) {
      Set<String> exercises = pair.get(i).exercises();
      int own =
          both.causes().stream()
              .filter(it -> exercises.contains(it.exercise()))
              .mapToInt(Variant.JsonCause::failures)
              .sum();
      String left = pair.get(1 - i).switches();
      int passed =
          passedAlone.computeIfAbsent(tutorial + left, key -> compare(tutorial, left).passed());
      bothNamed &= own > 0;
      putDown += own;
      recovered += Math.max(0, Math.min(own, passed - both.passed()));
    }
    if (!bothNamed || recovered < 0.8 * putDown) {
      System.out.println(
          pair + "\n  recovered " + recovered + " of " + putDown + ": " + both.causes());
    }
    return new PairResult(bothNamed, putDown, recovered);
  }

  private static Variant.JsonResults compare(int tutorial, String switches) {
    try {
      return Variant.compare(tutorial, switches);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
