package petit.course.judge;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import petit.course.judge.text.Detail;
import petit.course.work.CompilerUnderTest;
import petit.host.Parallel;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/** Runs cases on a student's compiler, and gives each its outcome. Several threads may share it. */
public final class Judge<C extends Case> {
  /** For a judge that runs every case, however many of them hang. A mark needs that. */
  public static final int RUN_ALL = Integer.MAX_VALUE;

  /** With more, a class of compilers that print a lot could fill the heap. */
  private static final int MAX_WAITING_IR_BYTES = 4 << 20;

  private final CaseRunner<C> runner;
  private final Duration limit;
  private final HangPolicy hangs;
  private final ModuleRunner modules;

  /** After {@code hangsAllowed} time-outs in a row, the other cases of that group are not run. */
  public Judge(CaseRunner<C> runner, CompilerUnderTest compiler, int hangsAllowed) {
    this(runner, compiler, hangsAllowed, false);
  }

  /** With {@code keepsAllIr}, a fault has its module however large it is. */
  public Judge(
      CaseRunner<C> runner, CompilerUnderTest compiler, int hangsAllowed, boolean keepsAllIr) {
    this.runner = runner;
    this.limit = compiler.limit();
    this.hangs = new HangPolicy(hangsAllowed);
    this.modules = new ModuleRunner(compiler, hangs, keepsAllIr);
  }

  /**
   * Judges the cases on several threads. The outcomes are in the same order.
   *
   * @param batchSize how many cases a thread takes at a time
   * @param progress gets the number of cases that are done
   */
  public List<Outcome<C>> judgeAll(List<C> cases, int jobs, int batchSize, IntConsumer progress)
      throws IOException {
    List<List<C>> batches =
        IntStream.iterate(0, start -> start < cases.size(), start -> start + batchSize)
            .mapToObj(start -> cases.subList(start, Math.min(start + batchSize, cases.size())))
            .toList();
    AtomicInteger done = new AtomicInteger();
    Parallel.Job<List<C>, List<Outcome<C>>> job =
        batch -> {
          List<Outcome<C>> outcomes = judge(batch);
          progress.accept(done.addAndGet(batch.size()));
          return outcomes;
        };
    return Parallel.map(jobs, batches, job).stream().flatMap(List::stream).toList();
  }

  /** Judges cases together, so that their modules can share one run of LLVM and the linker. */
  public List<Outcome<C>> judge(List<C> cases) throws IOException {
    List<Outcome<C>> outcomes = new ArrayList<>();
    // Each module that has not been tried yet, with the index of its outcome.
    Map<PrintedModule, Integer> waiting = new LinkedHashMap<>();
    for (C test : cases) {
      Fault skipped = hangs.reasonToSkip(test);
      if (skipped != null) {
        outcomes.add(new Outcome<>(test, skipped, Duration.ZERO));
        continue;
      }
      RunResult run = runner.run(test);
      Fault fault =
          run.finished() ? runner.check(test, run) : stopped(runner.whatRuns(test), run, limit);
      PrintedModule module = run.finished() ? runner.moduleIn(test, run, fault) : null;
      if (module == null) {
        hangs.record(test, run);
      } else {
        waiting.put(module, outcomes.size());
      }
      outcomes.add(new Outcome<>(test, fault, run.time()));
      if (waiting.keySet().stream().mapToInt(it -> it.ir().length).sum() > MAX_WAITING_IR_BYTES) {
        tryModules(waiting, outcomes);
      }
    }
    tryModules(waiting, outcomes);
    return outcomes;
  }

  /** Corrects the outcome of each module that has a fault, and empties {@code waiting}. */
  private void tryModules(Map<PrintedModule, Integer> waiting, List<Outcome<C>> outcomes)
      throws IOException {
    Map<PrintedModule, Fault> faults = modules.faults(List.copyOf(waiting.keySet()));
    waiting.forEach(
        (module, index) -> {
          if (faults.containsKey(module)) {
            outcomes.set(index, outcomes.get(index).with(faults.get(module)));
          }
        });
    waiting.clear();
  }

  /** The fault of a run that petitc had to stop. */
  static Fault stopped(String whatRan, RunResult run, Duration limit) {
    Fault fault =
        run.ending() == Ending.OUT_OF_TIME
            ? Problem.HANGS
                .of(whatRan)
                .with(new Detail("ended", "by petitc, at the limit of " + limit.toSeconds() + " s"))
            : Problem.FLOODS.of(whatRan);
    String printed = run.out() + run.err();
    return (printed.isBlank() ? fault : fault.with(Detail.output("printed", printed))).withRun(run);
  }
}
