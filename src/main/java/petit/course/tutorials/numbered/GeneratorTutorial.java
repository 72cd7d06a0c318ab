package petit.course.tutorials.numbered;

import static java.nio.charset.StandardCharsets.UTF_8;
import static petit.course.generator.GeneratorOption.ARITHMETIC;
import static petit.course.generator.GeneratorOption.CALLS;
import static petit.course.generator.GeneratorOption.CONDITIONALS;
import static petit.course.generator.GeneratorOption.LARGE_NUMBERS;
import static petit.course.generator.GeneratorOption.PARAMETERS;
import static petit.course.tutorials.exam.Construct.ADD;
import static petit.course.tutorials.exam.Construct.CALL;
import static petit.course.tutorials.exam.Construct.DIV;
import static petit.course.tutorials.exam.Construct.IF;
import static petit.course.tutorials.exam.Construct.MUL;
import static petit.course.tutorials.exam.Construct.SECOND_FUNCTION;
import static petit.course.tutorials.exam.Construct.SUB;
import static petit.course.tutorials.exam.Construct.VARIABLE;
import static petit.course.tutorials.exam.Syllabus.topic;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.answer.Rejection;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Constructs;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.OutputStage;
import petit.course.tutorials.exam.Probe;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Syllabus;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.process.Shell;
import petit.process.Supervisor;
import petit.vm.RegisterMachine;

/**
 * Tutorial 6. The compiler prints LLVM IR, in any form, for valid programs with integers. Linked
 * with {@code io.c}, the IR has to print and return what the program should.
 */
class GeneratorTutorial extends Tutorial {
  /** What the built-in programs read. */
  private static final String INPUT = "6 -4 12 0 7 100 -25 3\n";

  /** It shares the feature {@code arithmetic} with the exercise after it. */
  private static final Exercise MULTIPLICATION = new Exercise("6.3", "multiplication");

  GeneratorTutorial() {
    super(
        6,
        "code generation",
        OutputStage.LLVM,
        Syllabus.of(
            List.of(
                topic(Feature.LITERALS, new Exercise("", "the generator that you start from")),
                topic(Feature.PARAMETERS, new Exercise("6.2", "identifiers"), VARIABLE),
                topic(
                    Feature.ARITHMETIC,
                    new Exercise("6.4", "addition, subtraction and division"),
                    ADD,
                    SUB,
                    MUL,
                    DIV),
                topic(Feature.CALLS, new Exercise("6.5", "calls"), CALL),
                topic(Feature.IF, new Exercise("6.6", "if-then-else"), IF),
                topic(Feature.RECURSION, new Exercise("", "recursive functions")),
                topic(
                    Feature.EFFECTS, new Exercise("", "reading and writing in the right order")))));
  }

  @Override
  public Exercise exercise(Sample sample) {
    boolean onlyMultiplies =
        sample.feature() == Feature.ARITHMETIC && sample.text().matches("[^-+/]*\\*[^-+/]*");
    return onlyMultiplies ? MULTIPLICATION : super.exercise(sample);
  }

  @Override
  protected Set<GeneratorOption> randomPrograms(Feature feature) {
    return switch (feature) {
      case PARAMETERS -> Set.of(PARAMETERS);
      case ARITHMETIC -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS);
      case CALLS -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS, CALLS);
      case IF -> Set.of(PARAMETERS, ARITHMETIC, LARGE_NUMBERS, CALLS, CONDITIONALS);
      case RECURSION -> WholePrograms.basicsAnd();
      case EFFECTS -> WholePrograms.basicsAnd(GeneratorOption.EFFECTS);
      default -> WholePrograms.forOptionalFeature(feature);
    };
  }

  @Override
  public List<Series> largePrograms() {
    return WholePrograms.large(
        Feature.PARAMETERS, Feature.CALLS, Feature.CALLS, Feature.ARITHMETIC, Feature.IF);
  }

  @Override
  protected Sample adapt(Sample sample) {
    return sample.isFile() ? sample : sample.withInput(INPUT);
  }

  @Override
  protected @Nullable Expectation expect(Sample sample, Source source, long callLimit) {
    StageResult<CheckedProgram> ours = Pipeline.analyze(source);
    if (ours.hasErrors()) {
      return Rejection.of(ours, source, List.of(), stage()::isResult);
    } else if (ours.value().main() == null) {
      return ExpectedRun.LIBRARY;
    }
    // The limit rises in steps, to learn roughly how many calls the program makes.
    for (long calls = Math.min(1000, callLimit); ; calls = Math.min(8 * calls, callLimit)) {
      try {
        return run(ours.value(), sample.input(), calls);
      } catch (CallLimit.Exceeded e) {
        if (calls == callLimit) {
          return null;
        }
      }
    }
  }

  private static @Nullable ExpectedRun run(CheckedProgram program, String input, long calls) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Builtins builtins = new Builtins(new ByteArrayInputStream(input.getBytes(UTF_8)), out, false);
    int result;
    boolean endsInError = false;
    try {
      result =
          RegisterMachine.engine(new CallLimit((double) calls)).resultOfMain(program, builtins);
    } catch (RuntimeError e) {
      result = RuntimeError.STATUS;
      endsInError = true;
    }
    return out.size() > Supervisor.OUTPUT_LIMIT / 2
        ? null
        : new ExpectedRun(true, out.toString(UTF_8), result, endsInError, calls);
  }

  @Override
  public boolean isSolvedBy(Probe compiler) throws IOException {
    return ExpectedRun.isModule(compiler.answerTo(Probe.PLAIN).out());
  }

  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    Constructs needed = constructs(smallest);
    if (needed.hasAny(ADD, SUB, MUL, DIV)
        && !needed.hasAny(SECOND_FUNCTION)
        && fault.kind() == Kind.WRONG_RESULT) {
      needed.remove(CALL); // These are built-ins, which only show what the operator does.
    }
    Exercise exercise = syllabus().lastExercise(needed);
    boolean onlyMultiplies =
        exercise.equals(syllabus().exercise(Feature.ARITHMETIC)) && !needed.hasAny(ADD, SUB, DIV);
    return new Cause(
        onlyMultiplies ? MULTIPLICATION : exercise, smallest, fault, constructs(smallest));
  }

  @Override
  public List<Detail> moreDetails(TestCase smallest, Fault fault) {
    String text = smallest.sample().text().strip().replace('\n', ' ');
    boolean isShort = text.length() <= 100 && !text.contains("/*");
    String command =
        isShort
            ? "echo " + Shell.quote(text) + " | petitc --emit=tutorial"
            : "petitc --emit=tutorial FILE\nGive --keep to save the program in a file.";
    return fault.ir().length == 0
        ? List.of()
        : List.of(new Detail("model", "to see right IR in the tutorial's style:\n" + command));
  }
}
