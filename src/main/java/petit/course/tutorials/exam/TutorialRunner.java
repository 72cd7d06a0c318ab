package petit.course.tutorials.exam;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.course.judge.CaseRunner;
import petit.course.judge.Fault;
import petit.course.judge.PrintedModule;
import petit.course.judge.PrintedModule.ProgramRun;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.work.CompilerUnderTest;
import petit.process.RunResult;

/**
 * Gives a tutorial's programs to one compiler, and checks the answers. It first learns what the
 * compiler always prints, such as a banner.
 */
public final class TutorialRunner implements CaseRunner<TestCase> {
  /**
   * These programs may have names that clash with the C library. Merging renames functions, which
   * would hide the clash.
   */
  private static final Set<Feature> LINKED_ALONE = Set.of(Feature.NAMES, Feature.FILES);

  private final CompilerUnderTest compiler;
  private final Tutorial tutorial;
  private CompilerHabits habits = CompilerHabits.NONE;

  /** Checks that the compiler starts, and learns its habits. */
  public TutorialRunner(CompilerUnderTest compiler, Tutorial tutorial) throws IOException {
    this.compiler = compiler;
    this.tutorial = tutorial;
    for (String program : tutorial.stage().plainPrograms()) {
      learnFrom(program);
    }
    if (finishesPlainPrograms()) {
      habits = tutorial.learn(habits, text -> CompilerOutput.of(text, compiler.run(text), habits));
    }
  }

  private void learnFrom(String program) throws IOException {
    RunResult run = compiler.run(program);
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
        || fault.kind() == Kind.FORMAT
        || answer.lines().stream().anyMatch(tutorial.stage()::isResult)) {
      habits = habits.withWords(habits.words().learn(answer, tutorial.stage()::isResult));
    }
    // A compiler that refuses one of these programs may be using its status rightly.
    if (habits.statuses().isEmpty()
        || !(answer.crashed() || answer.reportsError(tutorial.stage()::isResult))) {
      habits = habits.withStatus(run.status());
    }
  }

  /** Whether the compiler has ended by itself on at least one of the plainest programs. */
  public boolean finishesPlainPrograms() {
    return !habits.statuses().isEmpty();
  }

  @Override
  public RunResult run(TestCase test) throws IOException {
    return compiler.run(test.sample().text());
  }

  @Override
  public @Nullable Fault check(TestCase test, RunResult run) throws IOException {
    CompilerOutput answer = CompilerOutput.of(test.sample().text(), run, habits);
    Fault fault = test.expected().check(answer);
    if (fault != null
        && answer.out().isBlank()
        && test.expected().check(answer.withStreamsSwapped()) == null) {
      return Problem.ON_STANDARD_ERROR.of().with(Detail.output("stderr", answer.err()));
    } else if (fault == null || test.isValid() || !run.crashed()) {
      return fault;
    }
    // The crash may have lost an error message that the student would see on a terminal.
    CompilerOutput again = unbufferedAnswer(test);
    return again.run().status() == run.status() ? test.expected().check(again) : fault;
  }

  /** Runs the compiler again, so that a crash loses none of its output. */
  public CompilerOutput unbufferedAnswer(TestCase test) throws IOException {
    String text = test.sample().text();
    return CompilerOutput.of(text, compiler.unbuffered().run(text), habits);
  }

  @Override
  public @Nullable PrintedModule moduleIn(TestCase test, RunResult run, @Nullable Fault fault) {
    if (!(test.expected() instanceof ExpectedRun expected)
        || (fault != null && fault.kind() != Kind.FORMAT)) {
      return null;
    }
    ProgramRun program =
        new ProgramRun(
            "", test.sample().input().getBytes(UTF_8), expected.stackBytes(), expected::checkRun);
    byte[] ir = ExpectedRun.moduleIn(run.out()).getBytes(UTF_8);
    return new PrintedModule(
        test,
        ir,
        true,
        !LINKED_ALONE.contains(test.feature()),
        expected.hasMain() ? program : null);
  }
}
