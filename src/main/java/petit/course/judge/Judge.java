package petit.course.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.course.judge.llvm.IrError;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Behaviour;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.answer.FaultKind;
import petit.course.tutorials.exam.Exam.TestCase;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Tutorial;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/** Gives programs to the compiler under test, and says what is wrong with each answer. */
public final class Judge {
  /** In characters. With more, a class of compilers that print a lot could fill the heap. */
  private static final int MAX_WAITING_IR = 4 << 20;

  private final CompilerUnderTest compiler;
  private final Tutorial tutorial;
  private final CrashLocator crashes;
  private final HangPolicy hangs;
  private final ModuleRunner modules;
  private CompilerHabits habits = CompilerHabits.NONE;

  private Judge(CompilerUnderTest compiler, Tutorial tutorial, @Nullable Build build) {
    this.compiler = compiler;
    this.tutorial = tutorial;
    this.crashes = new CrashLocator(build, Map.of());
    this.hangs = new HangPolicy(compiler.limit());
    this.modules = new ModuleRunner(compiler);
  }

  /**
   * Checks that the compiler starts, and learns its habits.
   *
   * @param build how the compiler was made, or null if petitc did not make it
   */
  public static Judge of(CompilerUnderTest compiler, Tutorial tutorial, @Nullable Build build)
      throws IOException {
    Judge judge = new Judge(compiler, tutorial, build);
    for (String program : tutorial.product().plainPrograms()) {
      judge.learnFrom(program);
    }
    if (!judge.habits.statuses().isEmpty()) {
      judge.habits = tutorial.learn(judge.habits, judge::answerTo);
    }
    return judge;
  }

  private void learnFrom(String program) throws IOException {
    RunResult run = run(compiler, program, compiler.limit());
    // The program is valid, so no compiler would choose that status.
    if (run.hasStatusOfMissingCommand()) {
      throw compiler.cannotStart(run);
    } else if (!run.finished()) {
      return;
    }
    CompilerOutput answer = CompilerOutput.of(program, run, habits);
    TestCase test =
        requireNonNull(tutorial.testFor(Sample.ofFile("", program, ""), Long.MAX_VALUE));
    Fault fault = test.expected().check(answer);
    if (fault == null
        || fault.kind() == FaultKind.FORMAT
        || answer.lines().stream().anyMatch(tutorial.product()::isResult)) {
      habits = habits.withWords(habits.words().learn(answer, tutorial.product()::isResult));
    }
    // A compiler that refuses one of these programs may be using its status rightly.
    if (habits.statuses().isEmpty()
        || !(answer.crashed() || answer.reportsError(tutorial.product()::isResult))) {
      habits = habits.withStatus(run.status());
    }
  }

  public Tutorial tutorial() {
    return tutorial;
  }

  /** Whether it has hung on every program so far, so that more would only waste time. */
  public boolean neverFinishes() {
    return hangs.alwaysHangs();
  }

  private CompilerOutput answerTo(String text) throws IOException {
    return CompilerOutput.of(text, run(compiler, text, hangs.limitForQuickInput()), habits);
  }

  public Verdict judge(TestCase test) throws IOException {
    List<Verdict> verdicts = judge(List.of(test));
    return verdicts.isEmpty()
        ? new Verdict(test, timedOut(Problem.COMPILER_HANGS, compiler.limit()), Duration.ZERO)
        : verdicts.get(0);
  }

  /**
   * Judges programs together, which saves most of LLVM's time. The verdicts are in the same order,
   * but they end early if the compiler {@link #neverFinishes}.
   */
  public List<Verdict> judge(List<TestCase> tests) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    List<ModuleRunner.PrintedModule> printed = new ArrayList<>();
    for (TestCase test : tests) {
      if (hangs.givesUp(() -> compiler.run(tutorial.product().plainPrograms().get(0)))) {
        break;
      } else if (printed.stream().mapToInt(it -> it.ir().length()).sum() > MAX_WAITING_IR) {
        runModules(printed, verdicts);
      }
      Duration limit = test.sample().isFile() ? compiler.limit() : hangs.limitForQuickInput();
      RunResult run = run(compiler, test.sample().text(), limit);
      Fault fault = check(test, run, limit);
      boolean isReadable = fault == null || fault.kind() == FaultKind.FORMAT;
      if (isReadable && test.expected() instanceof Behaviour behaviour) {
        String ir = Behaviour.moduleIn(run.out());
        printed.add(new ModuleRunner.PrintedModule(verdicts.size(), test.sample(), behaviour, ir));
      }
      verdicts.add(new Verdict(test, fault, run.time()));
    }
    runModules(printed, verdicts);
    return verdicts;
  }

  /** Corrects the verdicts of the modules that have a fault, and empties the list of modules. */
  private void runModules(List<ModuleRunner.PrintedModule> printed, List<Verdict> verdicts)
      throws IOException {
    modules.faults(printed).forEach((i, fault) -> verdicts.set(i, verdicts.get(i).with(fault)));
    printed.clear();
  }

  private @Nullable Fault check(TestCase test, RunResult run, Duration limit) throws IOException {
    String text = test.sample().text();
    if (run.ending() == Ending.OUT_OF_TIME) {
      return timedOut(Problem.COMPILER_HANGS, limit);
    } else if (run.ending() == Ending.TOO_MUCH_OUTPUT) {
      return flooded(Problem.COMPILER_FLOODS, run);
    }
    Fault fault = test.expected().check(CompilerOutput.of(text, run, habits));
    if (fault == null || test.isValid() || !run.crashed()) {
      return fault;
    }
    // The crash may have lost an error message that the student would see on a terminal.
    RunResult again = run(compiler.unbuffered(), text, limit);
    return again.status() == run.status()
        ? test.expected().check(CompilerOutput.of(text, again, habits))
        : fault;
  }

  /** Adds what takes more runs to find out: where a crash is, or what a program computed. */
  public Verdict explain(Verdict failure) throws IOException {
    Fault fault = requireNonNull(failure.fault());
    String text = failure.sample().text();
    List<Detail> details = new ArrayList<>(fault.details());
    if (fault.kind() == FaultKind.COMPILER_CRASHED) {
      CompilerOutput again =
          CompilerOutput.of(text, run(compiler.unbuffered(), text, compiler.limit()), habits);
      details = new ArrayList<>(again.crashed() ? again.crash().details() : details);
      details.add(new Detail("where", crashes.describe(compiler, text.getBytes(UTF_8))));
    } else if (fault.kind() == FaultKind.WRONG_RESULT
        && failure.test().expected() instanceof Behaviour it) {
      List<Detail> values =
          modules.compareValues(
              new ModuleRunner.PrintedModule(0, failure.sample(), it, fault.ir()));
      details = new ArrayList<>(values.isEmpty() ? details : values);
    }

    if (!fault.ir().isEmpty()
        && details.stream().noneMatch(it -> it.label().equals(IrError.LISTING))) {
      details.add(
          new Detail(IrError.LISTING, fault.ir().replaceAll("(?m)^(?:declare .*|[ \t]*)\n", "")));
    }
    details.addAll(tutorial.moreDetails(failure.test(), fault));
    return failure.with(fault.withDetails(details));
  }

  static Fault timedOut(Problem problem, Duration limit) {
    String time = String.format(Locale.ROOT, "by petitc, after %.1f s", limit.toMillis() / 1000.0);
    return new Fault(problem.of(), new Detail("ended", time));
  }

  static Fault flooded(Problem problem, RunResult run) {
    return new Fault(problem.of(), Detail.output("printed", run.out() + run.err()));
  }

  private RunResult run(CompilerUnderTest command, String text, Duration limit) throws IOException {
    RunResult run = command.run(text.getBytes(UTF_8), limit);
    hangs.record(run.ending(), run.time());
    return run;
  }
}
