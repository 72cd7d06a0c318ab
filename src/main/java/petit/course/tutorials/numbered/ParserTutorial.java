package petit.course.tutorials.numbered;

import static petit.course.tutorials.exam.Construct.ERROR;
import static petit.course.tutorials.exam.Construct.SECOND_FUNCTION;
import static petit.course.tutorials.exam.Syllabus.topic;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.text.Output;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedTree;
import petit.course.tutorials.answer.PrintedTree;
import petit.course.tutorials.answer.Rejection;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Exercise;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.OutputStage;
import petit.course.tutorials.exam.Probe;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.Syllabus;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.view.TreeView;

/**
 * Tutorial 4. The parser prints the syntax tree of a valid program, and reports a syntax error in
 * any way.
 */
final class ParserTutorial extends Tutorial {
  static final Exercise BUILDING = new Exercise("4.1", "the actions that build the tree");
  static final Exercise SHOWING = new Exercise("4.2", "showing the tree, or the syntax error");

  /** A wrong action and a wrong {@code show} can give the same crash, or the same silence. */
  private static final Exercise BUILDING_OR_SHOWING =
      new Exercise(
          "",
          "the building or the showing of the tree (exercise 4.1 or 4.2)",
          List.of(BUILDING, SHOWING));

  static final Exercise SEVERAL_FUNCTIONS = new Exercise("4.3", "several functions");

  ParserTutorial() {
    super(
        4,
        "the syntax tree",
        OutputStage.AST,
        Syllabus.of(
            List.of(
                topic(Feature.LITERALS, BUILDING),
                topic(Feature.PARAMETERS, BUILDING),
                topic(Feature.ARITHMETIC, BUILDING),
                topic(Feature.CALLS, BUILDING),
                topic(Feature.IF, BUILDING),
                topic(Feature.DOUBLES, BUILDING),
                topic(Feature.FUNCTIONS, SEVERAL_FUNCTIONS, SECOND_FUNCTION),
                topic(Feature.ERRORS, SHOWING, ERROR))));
  }

  @Override
  protected Set<GeneratorOption> randomPrograms(Feature feature) {
    return feature == Feature.FUNCTIONS
        ? WholePrograms.basicsAnd(GeneratorOption.EFFECTS)
        : WholePrograms.forOptionalFeature(feature);
  }

  @Override
  public List<Series> largePrograms() {
    return WholePrograms.large(
        Feature.PARAMETERS, Feature.PARAMETERS, Feature.FUNCTIONS, Feature.ARITHMETIC, Feature.IF);
  }

  @Override
  protected @Nullable Expectation expect(Sample sample, Source source, long callLimit) {
    StageResult<Program> ours = Pipeline.parse(source);
    if (ours.hasErrors()) {
      return Rejection.of(ours, source, List.of(), stage()::isResult);
    }
    // A compiler that already has a checker may print errors instead of the tree.
    return Pipeline.check(ours).hasErrors()
        ? null
        : new ExpectedTree(Output.capture(out -> TreeView.printTree(ours.value(), null, out)));
  }

  @Override
  public boolean isSolvedBy(Probe compiler) throws IOException {
    return PrintedTree.in(compiler.answerTo(Probe.PLAIN).lines()).nodes().size() > 2;
  }

  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    Cause usual = super.diagnose(smallest, fault);
    Problem problem = fault.problem();
    // Until the plainest tree is printed with the right shape, `show` may be what is wrong.
    if (smallest.sample().feature() == Feature.LITERALS
        && (problem == Problem.WRONG_DEPTH || problem == Problem.OTHER_TREE)) {
      return usual.in(BUILDING_OR_SHOWING);
    }
    return switch (fault.kind()) {
      case FORMAT -> usual.in(SHOWING);
      case NO_OUTPUT, COMPILER_CRASHED, TIMED_OUT, FLOODED ->
          usual.exercise().equals(BUILDING) ? usual.in(BUILDING_OR_SHOWING) : usual;
      default -> usual;
    };
  }

  @Override
  public List<Detail> moreDetails(TestCase smallest, Fault fault) {
    return fault.problem() == Problem.WRONG_NODE
        ? List.of(
            new Detail(
                "note",
                "a wrong node (exercise 4.1) and a wrong name in show (4.2) look the same from outside"))
        : List.of();
  }
}
