package petit.course.tutorials.numbered;

import static java.util.Objects.requireNonNull;
import static petit.course.tutorials.exam.Construct.ADD;
import static petit.course.tutorials.exam.Construct.CALL;
import static petit.course.tutorials.exam.Construct.DIV;
import static petit.course.tutorials.exam.Construct.IF;
import static petit.course.tutorials.exam.Construct.MUL;
import static petit.course.tutorials.exam.Construct.SECOND_FUNCTION;
import static petit.course.tutorials.exam.Construct.SECOND_PARAMETER;
import static petit.course.tutorials.exam.Construct.SUB;
import static petit.course.tutorials.exam.Construct.VARIABLE;
import static petit.course.tutorials.exam.Syllabus.topic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Binary;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.text.Output;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.answer.ErrorLocation;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.answer.ExpectedTree;
import petit.course.tutorials.answer.PrintedTree;
import petit.course.tutorials.answer.Rejection;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Construct;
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
import petit.view.TreeView;

/**
 * Tutorial 5. The compiler prints the tree with types, or reports an error with its line and
 * column. The errors that it has to find are in {@link #ERRORS}.
 *
 * <p>The text gives one rule for types: the operands of an operator have the same type, and an
 * operand with no type takes the other's. It gives no type to a call or an {@code if}.
 */
final class CheckerTutorial extends Tutorial {
  private static final Exercise DECLARATIONS = new Exercise("5.1", "names declared twice");
  private static final Exercise POSITIONS = new Exercise("5.2", "the line and column of an error");
  private static final Exercise CALLS = new Exercise("5.3", "checking calls");
  private static final Exercise TYPES = new Exercise("5.4", "types");
  private static final Exercise VARIABLES = new Exercise("5.5", "undeclared variables");

  /** The errors that a solution has to find, each with its exercise. */
  private static final Map<Construct, Exercise> ERRORS =
      Map.of(
          Construct.REPEATED_FUNCTION, DECLARATIONS,
          Construct.REPEATED_PARAMETER, DECLARATIONS,
          Construct.UNDECLARED_FUNCTION, CALLS,
          Construct.TOO_FEW_ARGUMENTS, CALLS,
          Construct.TOO_MANY_ARGUMENTS, CALLS,
          Construct.MIXED_TYPES, TYPES,
          Construct.UNDECLARED_VARIABLE, VARIABLES);

  /** Every place where an integer expression can stand. Each check is tried in all of them. */
  private static final List<String> PLACES =
      List.of(
          "%s",
          "%s * 7",
          "7 - %s",
          "if %s then 7 else 8",
          "if 7 then %s else 8",
          "if 7 then 8 else %s",
          "one(%s)",
          "two(7, %s)",
          "four(7, 8, %s, 9)",
          "7 + (if 8 then two(%s / 9, 6) else 5)");

  /** What goes into those places: a right expression, and then the wrong ones. */
  private static final Map<Feature, List<String>> EXPRESSIONS =
      Map.of(
          Feature.CALLS, List.of("two(3, 4)", "g(3)", "two(3)", "one(3, 4)", "n(3)"),
          Feature.TYPES, List.of("(n + 3)", "(3 + 4.5)", "(x * n)"),
          Feature.VARIABLES, List.of("n", "y", "one", "a"));

  /** These ask for neither types nor positions, so that each mistake is marked only once. */
  private static final Set<Feature> ONLY_CHECKS =
      Set.of(Feature.LITERALS, Feature.DECLARATIONS, Feature.CALLS, Feature.VARIABLES);

  CheckerTutorial() {
    super(
        5,
        "semantic analysis",
        OutputStage.SYMBOLS,
        Syllabus.of(
            List.of(
                topic(Feature.LITERALS, new Exercise("", "the plainest programs")),
                topic(Feature.DECLARATIONS, DECLARATIONS, SECOND_PARAMETER, SECOND_FUNCTION),
                topic(Feature.CALLS, CALLS, CALL),
                topic(Feature.TYPES, TYPES, ADD, SUB, MUL, DIV, IF),
                topic(Feature.VARIABLES, VARIABLES, VARIABLE),
                topic(Feature.POSITIONS, POSITIONS))));
  }

  @Override
  protected List<String> programs(Feature feature) {
    List<String> programs = new ArrayList<>();
    for (String place : PLACES) {
      for (String expression : EXPRESSIONS.getOrDefault(feature, List.of())) {
        String body = place.replace("%s", expression);
        programs.add(
            (body.matches(".*\\b(one|a)\\b.*") ? "one(integer a) = 1\n" : "")
                + (body.contains("two") ? "two(integer b, integer c) = 2\n" : "")
                + (body.contains("four")
                    ? "four(integer p, integer q, integer r, integer s) = 4\n"
                    : "")
                + ("f(integer n, double x) = " + body + "\n"));
      }
    }
    programs.addAll(super.programs(feature));
    return programs;
  }

  @Override
  protected Set<GeneratorOption> randomPrograms(Feature feature) {
    return feature == Feature.TYPES || feature == Feature.DOUBLES
        ? Set.of(GeneratorOption.PARAMETERS, GeneratorOption.ARITHMETIC, GeneratorOption.DOUBLES)
        : Set.of();
  }

  @Override
  public List<Series> largePrograms() {
    List<Series> own =
        List.of(
            new Series(
                "a name repeated after %d parameters",
                Feature.DECLARATIONS,
                Series.LIST,
                n -> "f(" + WholePrograms.parameters(n) + ", integer par" + n + ") = 0"),
            new Series(
                "a name repeated after %d functions",
                Feature.DECLARATIONS,
                Series.MANY,
                n -> WholePrograms.functions(n) + "fun" + n + "(integer n) = 0"),
            new Series(
                "an undeclared name of %d letters",
                Feature.VARIABLES,
                Series.NAME,
                n -> "f(integer " + Series.letters(n) + "A) = " + Series.letters(n) + "B"));
    List<Series> shared =
        WholePrograms.large(
            Feature.VARIABLES, Feature.CALLS, Feature.CALLS, Feature.TYPES, Feature.TYPES);
    return Stream.concat(shared.stream(), own.stream()).toList();
  }

  /** This tutorial has no built-ins, so {@code write(x)} and {@code read(x)} become {@code (x)}. */
  @Override
  protected Sample adapt(Sample sample) {
    return sample.isFile() || sample.feature() == Feature.RULES
        ? sample
        : sample.withText(sample.text().replaceAll("\\b(?:write|read)\\(", "("));
  }

  @Override
  protected @Nullable Expectation expect(Sample sample, Source source, long callLimit) {
    StageResult<CheckedProgram> ours = Pipeline.analyze(source);
    boolean onlyChecks = ONLY_CHECKS.contains(sample.feature());
    if (ours.hasErrors()) {
      Diagnostic first = Rejection.errorsIn(ours).get(0);
      boolean isAtOperator = source.text(first.span()).matches("[-+*/]");
      if (first.code() == ErrorCode.INCOMPATIBLE_TYPES
          && !isAtOperator
          && syllabus().features().contains(sample.feature())) {
        // The text does not ask to compare two branches, or an argument and its parameter.
        return null;
      }
      boolean needsPosition = !onlyChecks && sample.feature() != Feature.TYPES;
      return Rejection.of(
          ours,
          source,
          needsPosition ? places(Rejection.errorsIn(ours), source) : List.of(),
          stage()::isResult);
    }
    CheckedProgram types = onlyChecks ? null : ours.value();
    boolean isSettled =
        ours.value().functions().stream()
            .allMatch(it -> followsTheRule(it.body(), it, !onlyChecks));
    return isSettled || sample.isFile()
        ? new ExpectedTree(
            Output.capture(out -> TreeView.printTree(ours.value().tree(), types, out)))
        : null;
  }

  /**
   * Whether every reading of the text accepts the expression. A checker may hold an {@code if} to
   * the rule for operators, and may take every call for an integer or for untyped.
   */
  private static boolean followsTheRule(
      Expression expression, CheckedFunction function, boolean allowsUntypedOperands) {
    Type type = function.typeOf(expression);
    for (Expression part : expression.parts()) {
      boolean mayBeUntyped = part instanceof Call || part instanceof Conditional;
      boolean isOperand =
          allowsUntypedOperands && expression instanceof Binary && type == Type.INTEGER;
      boolean fits = function.typeOf(part) == type && (!mayBeUntyped || isOperand);
      if (!(fits || expression instanceof Call)
          || !followsTheRule(part, function, allowsUntypedOperands)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The line of one of the errors. If the error is a name, also a column near it; other errors have
   * several tokens that could be blamed.
   */
  private static List<ErrorLocation> places(List<Diagnostic> errors, Source source) {
    List<ErrorLocation> places = new ArrayList<>();
    for (Diagnostic error : errors) {
      ErrorLocation name = ErrorLocation.around(source, error.span());
      switch (error.code()) {
        case UNDECLARED_VARIABLE -> places.add(name.extendLeft(1));
        case ALREADY_DECLARED -> places.add(name.extendLeft("integer ".length()));
        case UNDECLARED_FUNCTION, ARGUMENT_COUNT, INCOMPATIBLE_TYPES ->
            places.add(ErrorLocation.onLine(name.line()));
        default -> {
          return List.of();
        }
      }
    }
    return places;
  }

  /** It shows types, or it at least has the one check of the code that students start from. */
  @Override
  public boolean isSolvedBy(Probe compiler) throws IOException {
    CompilerOutput plain = compiler.answerTo(Probe.PLAIN);
    String twoNames = "f(integer a) = 1 g(integer b) = 2\n";
    String oneNameTwice = "f(integer a) = 1 f(integer b) = 2\n";
    return PrintedTree.in(plain.lines()).hasTypes()
        || (!ExpectedRun.isModule(plain.out())
            && !compiler.answerTo(twoNames).reportsError(PrintedTree::isNode)
            && compiler.answerTo(oneNameTwice).reportsError(PrintedTree::isNode));
  }

  @Override
  public Constructs constructs(TestCase test) {
    Constructs found = super.constructs(test);
    SemanticConstructs.addTo(found, Source.of("", test.sample().text()));
    return found;
  }

  /** Here the symptom, or the error that was missed, says more than the program's constructs. */
  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    Constructs constructs = constructs(smallest);
    Construct error =
        constructs.kinds().stream().filter(ERRORS::containsKey).findFirst().orElse(null);
    if (fault.kind() == Kind.ERROR_MISSED && error != null) {
      return missed(error, super.diagnose(smallest, fault));
    }
    Exercise exercise =
        switch (fault.kind()) {
          case WRONG_TYPE -> TYPES;
          case MISPLACED -> POSITIONS;
          case WRONG_OUTPUT, REORDERED -> ParserTutorial.BUILDING;
          case NO_OUTPUT, FORMAT -> ParserTutorial.SHOWING;
          default ->
              error != null
                  ? requireNonNull(ERRORS.get(error))
                  : syllabus().lastExercise(constructs);
        };
    if (fault.kind() == Kind.REJECTED && constructs.hasAny(ADD, SUB, MUL, DIV)) {
      exercise = TYPES; // The operator is needed to show it, so its check is at fault.
    }
    return new Cause(exercise, smallest, fault, constructs);
  }

  /** If an error is missed only inside something, then the checker skips that place altogether. */
  private static Cause missed(Construct error, Cause usual) {
    Exercise exercise = requireNonNull(ERRORS.get(error));
    List<Detail> details = usual.fault().details();
    for (Construct place : usual.constructs().kinds()) {
      if (place.isPlace()) {
        Constructs only = new Constructs();
        only.add(place);
        return new Cause(
            place == Construct.IN_AN_ARGUMENT ? CALLS : exercise,
            usual.smallest(),
            Problem.PLACE_NOT_CHECKED.of(place).withDetails(details),
            only);
      }
    }
    return usual.in(exercise).with(Problem.ERROR_ACCEPTED.of(error).withDetails(details));
  }
}
