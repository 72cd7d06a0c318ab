package petit.course.compare.trial;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.BaselineWords;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.compare.answer.CompilerOutput;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Samples;
import petit.course.compare.exam.Stage;
import petit.host.tools.Shell;
import petit.host.tools.Supervisor.Ending;
import petit.host.tools.Supervisor.Run;

/** Gives programs to the other compiler, and says what is wrong with each answer, if anything. */
public final class Judge {
  /** The shell cannot start the compiler. */
  public static final class CannotStart extends IOException {
    private static final long serialVersionUID = 1;

    CannotStart(String message) {
      super(message);
    }
  }

  private final TestHarness bench;
  private final CompilerUnderTest candidate;
  private final Stage stage;
  private final AdaptiveTimeout patience;
  private final ModuleRunner modules;
  private BaselineWords chatter = BaselineWords.NONE;

  private Judge(TestHarness bench, CompilerUnderTest candidate, Stage stage) {
    this.bench = bench;
    this.candidate = candidate;
    this.stage = stage;
    this.patience = new AdaptiveTimeout(candidate.limit());
    this.modules = new ModuleRunner(bench, candidate);
  }

  /** Sees that the compiler starts, and learns what it says even to valid programs. */
  public static Judge of(TestHarness bench, CompilerUnderTest candidate, Stage stage) throws IOException {
    Judge judge = new Judge(bench, candidate, stage);
    for (String program : Samples.plainest(stage)) {
      Run run = judge.compile(candidate.command(), program, candidate.limit());
      if (run.ending() == Ending.EXITED && (run.status() == 126 || run.status() == 127)) {
        throw new CannotStart(
            "cannot run the compiler: "
                + candidate.command()
                + "\n"
                + run.err().lines().findFirst().orElse(""));
      } else if (run.ending() == Ending.EXITED && run.out().lines().anyMatch(judge::showsProduct)) {
        judge.chatter = judge.chatter.learn(judge.reply(program, run), stage::isProduct);
      }
    }
    return judge;
  }

  private boolean showsProduct(String line) {
    return !line.isBlank()
        && (stage == Stage.EVAL ? line.matches(".*\\d.*") : stage.isProduct(line));
  }

  public Stage stage() {
    return stage;
  }

  /** Whether it has hung on every program so far, so that more would only waste time. */
  public boolean neverFinishes() {
    return patience.isSpent();
  }

  /** What it prints on standard output for any text. */
  public String printed(String text) throws IOException {
    return compile(candidate.command(), text, patience.limit()).out();
  }

  public Verdict judge(TestCase question) throws IOException {
    List<Verdict> cases = judge(List.of(question));
    return cases.isEmpty()
        ? new Verdict(question, hung(candidate.limit()), Duration.ZERO)
        : cases.get(0);
  }

  /**
   * Judges programs together, which saves most of LLVM's time. The cases are in the same order, but
   * end early if the compiler {@link #neverFinishes}.
   */
  public List<Verdict> judge(List<TestCase> questions) throws IOException {
    List<Verdict> cases = new ArrayList<>();
    List<ModuleRunner.PrintedModule> printed = new ArrayList<>();
    for (TestCase question : questions) {
      if (neverFinishes()) {
        break;
      }
      Duration limit = question.sample().isFile() ? candidate.limit() : patience.limit();
      Run run = compile(candidate.command(), question.sample().text(), limit);
      Fault fault = check(question, run, limit);
      if (fault == null && question.expected() instanceof Behaviour behaviour) {
        printed.add(new ModuleRunner.PrintedModule(cases.size(), question.sample(), behaviour, run.out()));
      }
      cases.add(new Verdict(question, fault, run.time()));
    }
    modules
        .faults(printed)
        .forEach(
            (i, fault) -> cases.set(i, new Verdict(questions.get(i), fault, cases.get(i).time())));
    return cases;
  }

  private @Nullable Fault check(TestCase question, Run run, Duration limit) throws IOException {
    String text = question.sample().text();
    if (run.ending() == Ending.OUT_OF_TIME) {
      return hung(limit);
    } else if (run.ending() == Ending.TOO_MUCH_OUTPUT) {
      return new Fault(FaultKind.COMPILER_FLOODED, run.out() + run.err());
    }
    Fault fault = question.expected().check(reply(text, run));
    if (fault == null || question.isValid() || !CompilerOutput.isCrash(run.status())) {
      return fault;
    }
    // C buffers what goes to a file, so the crash may have lost a message that a student would see.
    String unbuffered = "stdbuf -o0 sh -c " + Shell.quote(candidate.command());
    Run again = compile(unbuffered, text, limit);
    return again.status() == run.status() ? question.expected().check(reply(text, again)) : fault;
  }

  private static Fault hung(Duration limit) {
    return new Fault(FaultKind.COMPILER_HUNG, noEnd(limit));
  }

  static String noEnd(Duration limit) {
    return String.format(Locale.ROOT, "no end after %.1f s", limit.toMillis() / 1000.0);
  }

  private CompilerOutput reply(String program, Run run) {
    return new CompilerOutput(program, run.status(), run.out(), run.err(), chatter);
  }

  private Run compile(String command, String text, Duration limit) throws IOException {
    Run run =
        bench.supervisor().run(candidate.shell().words(command), candidate.folder(), text, limit);
    patience.note(run.ending(), run.time());
    return run;
  }
}
