package petit.course.compare.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.BaselineWords;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.CompilerOutput;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Samples;
import petit.course.compare.exam.Stage;
import petit.course.compare.trial.ModuleRunner.PrintedModule;
import petit.course.run.AdaptiveTimeout;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.tools.Shell;
import petit.host.tools.Supervisor.RunResult;
import petit.host.tools.Supervisor.StopReason;

/** Runs the compiler under test on programs, and checks each answer. */
public final class Judge {
  /** The shell cannot start the compiler. */
  public static final class CannotStart extends IOException {
    private static final long serialVersionUID = 1;

    CannotStart(String message) {
      super(message);
    }
  }

  private final TestHarness harness;
  private final CompilerUnderTest compiler;
  private final Stage stage;
  private final AdaptiveTimeout timeout;
  private final ModuleRunner modules;
  private BaselineWords baseline = BaselineWords.NONE;

  private Judge(TestHarness harness, CompilerUnderTest compiler, Stage stage) {
    this.harness = harness;
    this.compiler = compiler;
    this.stage = stage;
    this.timeout = new AdaptiveTimeout(compiler.limit());
    this.modules = new ModuleRunner(harness, compiler);
  }

  /** Checks that the compiler starts, and learns which words it prints even for valid programs. */
  public static Judge of(TestHarness harness, CompilerUnderTest compiler, Stage stage)
      throws IOException {
    Judge judge = new Judge(harness, compiler, stage);
    for (String program : Samples.baselinePrograms(stage)) {
      RunResult run = judge.compile(compiler.command(), program, compiler.limit());
      if (run.stopReason() == StopReason.EXITED && (run.status() == 126 || run.status() == 127)) {
        String reason = run.err().lines().findFirst().orElse("");
        throw new CannotStart("cannot run the compiler: " + compiler.command() + "\n" + reason);
      } else if (run.stopReason() == StopReason.EXITED
          && run.out().lines().anyMatch(judge::showsResult)) {
        judge.baseline = judge.baseline.learn(judge.output(program, run), stage::isNormalOutput);
      }
    }
    return judge;
  }

  private boolean showsResult(String line) {
    return !line.isBlank()
        && (stage == Stage.EVAL ? line.matches(".*\\d.*") : stage.isNormalOutput(line));
  }

  public Stage stage() {
    return stage;
  }

  /** Whether the compiler has hung on every program so far. More runs would only waste time. */
  public boolean neverFinishes() {
    return timeout.alwaysHangs();
  }

  /** What the compiler prints on standard output for the given text. */
  public String printed(String text) throws IOException {
    return compile(compiler.command(), text, timeout.limit()).out();
  }

  public Verdict judge(TestCase test) throws IOException {
    List<Verdict> verdicts = judge(List.of(test));
    return verdicts.isEmpty()
        ? new Verdict(test, hung(compiler.limit()), Duration.ZERO)
        : verdicts.get(0);
  }

  /**
   * Judges several programs together, which saves most of LLVM's time. The verdicts are in the
   * order of the tests. The list ends early if the compiler {@link #neverFinishes}.
   */
  public List<Verdict> judge(List<TestCase> tests) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    List<PrintedModule> printed = new ArrayList<>();
    for (TestCase test : tests) {
      if (neverFinishes()) {
        break;
      }
      Duration limit = test.sample().isFile() ? compiler.limit() : timeout.limit();
      RunResult run = compile(compiler.command(), test.sample().text(), limit);
      Fault fault = check(test, run, limit);
      if (fault == null && test.expected() instanceof Behaviour behaviour) {
        printed.add(new PrintedModule(verdicts.size(), test.sample(), behaviour, run.out()));
      }
      verdicts.add(new Verdict(test, fault, run.time()));
    }
    modules
        .faults(printed)
        .forEach(
            (i, fault) ->
                verdicts.set(i, new Verdict(tests.get(i), fault, verdicts.get(i).time())));
    return verdicts;
  }

  private @Nullable Fault check(TestCase test, RunResult run, Duration limit) throws IOException {
    String text = test.sample().text();
    if (run.stopReason() == StopReason.OUT_OF_TIME) {
      return hung(limit);
    } else if (run.stopReason() == StopReason.TOO_MUCH_OUTPUT) {
      return new Fault(FaultKind.COMPILER_FLOODED, run.out() + run.err());
    }
    Fault fault = test.expected().check(output(text, run));
    if (fault == null || test.isValid() || !CompilerOutput.isCrash(run.status())) {
      return fault;
    }
    // C buffers output to a file, so the crash may have lost a message that a student would see
    // on a terminal. Run the compiler again without buffering.
    String unbuffered = "stdbuf -o0 sh -c " + Shell.quote(compiler.command());
    RunResult again = compile(unbuffered, text, limit);
    return again.status() == run.status() ? test.expected().check(output(text, again)) : fault;
  }

  private static Fault hung(Duration limit) {
    return new Fault(FaultKind.COMPILER_HUNG, timeoutMessage(limit));
  }

  static String timeoutMessage(Duration limit) {
    return String.format(Locale.ROOT, "no end after %.1f s", limit.toMillis() / 1000.0);
  }

  private CompilerOutput output(String program, RunResult run) {
    return new CompilerOutput(program, run.status(), run.out(), run.err(), baseline);
  }

  private RunResult compile(String command, String text, Duration limit) throws IOException {
    RunResult run =
        harness.supervisor().run(compiler.shell().words(command), compiler.folder(), text, limit);
    timeout.record(run.stopReason(), run.time());
    return run;
  }
}
