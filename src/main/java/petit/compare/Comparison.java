package petit.compare;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import petit.compare.Results.Case;
import petit.compare.Results.Group;
import petit.compare.Shrinker.Finding;
import petit.support.DeepStack;
import petit.toolchain.ToolSearch;
import petit.toolchain.Workspace;

/**
 * Tries every sample on another compiler, on all cores, and then shrinks a failure of each group.
 */
public final class Comparison {
  /** Several seconds of the interpreter. */
  private static final long CALL_LIMIT = 20_000_000;

  private static final int HANGS_IN_A_GROUP = 2;

  /**
   * How to run the other compiler.
   *
   * @param compiler a command line, for the shell
   * @param limit for one run of the compiler, or of a compiled program
   */
  public record Settings(String compiler, Stage stage, Duration limit) {}

  private interface Job<T, R> {
    R run(T item) throws IOException;
  }

  private final Settings settings;
  private final Judge judge;
  private final Consumer<String> progress;
  private final Map<String, Integer> hangs = new ConcurrentHashMap<>();

  private Comparison(Settings settings, Judge judge, Consumer<String> progress) {
    this.settings = settings;
    this.judge = judge;
    this.progress = progress;
  }

  /** {@code progress} gets a short line now and then. */
  public static Results run(
      Settings settings,
      List<Sample> samples,
      Map<String, String> environment,
      Consumer<String> progress)
      throws IOException {
    try (Workspace workspace = new Workspace(environment)) {
      Judge judge = new Judge(settings, workspace, new ToolSearch(environment));
      judge.tryCommand();
      return new Comparison(settings, judge, progress).run(samples);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private Results run(List<Sample> samples) {
    Map<String, List<Case>> groups = new LinkedHashMap<>();
    for (Optional<Case> tried : onAllCores("trying programs", samples, this::attempt)) {
      tried.ifPresent(
          it -> groups.computeIfAbsent(it.sample().group(), name -> new ArrayList<>()).add(it));
    }
    Duration patience = patience(groups.values().stream().flatMap(List::stream).toList());
    return new Results(
        onAllCores(
            "shrinking failures", List.copyOf(groups.values()), cases -> sumUp(cases, patience)));
  }

  /** How long to wait while shrinking a hang: twice what a run that ends usually takes. */
  private Duration patience(List<Case> cases) {
    List<Duration> times = cases.stream().filter(Case::ended).map(Case::time).sorted().toList();
    return times.isEmpty()
        ? settings.limit().dividedBy(10)
        : times.get(times.size() / 2).multipliedBy(2).plusMillis(50);
  }

  /**
   * A built-in sample that does not suit the stage is left out. The user's own are accounted for.
   */
  private Optional<Case> attempt(Sample sample) throws IOException {
    Expectation expected = Expectation.of(sample, settings.stage(), CALL_LIMIT);
    if (expected == null) {
      String reason =
          settings.stage() == Stage.LLVM
              ? "it runs too long, or prints too much"
              : "it does not suit this stage";
      return sample.isFile()
          ? Optional.of(new Case(sample, null, reason, Duration.ZERO))
          : Optional.empty();
    } else if (!sample.isFile() && hangs.getOrDefault(sample.group(), 0) >= HANGS_IN_A_GROUP) {
      return Optional.of(
          new Case(sample, null, "others of its feature ran out of time", Duration.ZERO));
    }
    long start = System.nanoTime();
    Fault fault = judge.judge(expected, sample.input(), settings.limit());
    if (fault != null && fault.isSlow()) {
      hangs.merge(sample.group(), 1, Integer::sum);
    }
    return Optional.of(new Case(sample, fault, null, Duration.ofNanos(System.nanoTime() - start)));
  }

  private Group sumUp(List<Case> cases, Duration patience) throws IOException {
    String name = cases.get(0).sample().group();
    Optional<Case> shortest =
        cases.stream()
            .filter(it -> it.fault() != null)
            .min(Comparator.comparingLong(it -> Shrinker.weight(it.sample().text())));
    if (shortest.isEmpty()) {
      return new Group(name, cases, null);
    }
    Sample sample = shortest.get().sample();
    Expectation expected = requireNonNull(Expectation.of(sample, settings.stage(), CALL_LIMIT));
    Finding finding = new Finding(sample, expected, requireNonNull(shortest.get().fault()));
    return new Group(name, cases, Shrinker.shrink(finding, judge, settings, patience));
  }

  /** The results are in the order of the items. */
  private <T, R> List<R> onAllCores(String doing, List<T> items, Job<T, R> job) {
    ExecutorService pool = DeepStack.pool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<R>> started = new ArrayList<>();
      for (T item : items) {
        started.add(pool.submit(() -> unchecked(job, item)));
      }
      List<R> results = new ArrayList<>();
      for (Future<R> result : started) {
        progress.accept(doing + ": " + results.size() + " of " + items.size());
        results.add(DeepStack.await(result));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T, R> R unchecked(Job<T, R> job, T item) {
    try {
      return job.run(item);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
