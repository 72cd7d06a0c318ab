package petit.course.compare.exam;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Expression.Call;
import petit.compiler.ast.Expression.Conditional;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.text.Output;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Expectation;
import petit.course.compare.answer.ExpectedTree;
import petit.course.compare.answer.ExpectedValues;
import petit.course.compare.answer.Rejection;
import petit.course.compare.answer.TokenListing;
import petit.course.compare.exam.Exam.TestCase;
import petit.host.tools.Supervisor;
import petit.view.TreeView;
import petit.vm.RegisterMachine;

/** Uses petitc to find the expected answer for a program. Call it on a thread with a deep stack. */
public final class TestOracle {
  /**
   * For these features we do not check types or positions. Other features test those, and one
   * mistake should lose marks only once.
   */
  private static final Set<Feature> ONLY_CHECKS =
      Set.of(Feature.LITERALS, Feature.DECLARATIONS, Feature.CALLS, Feature.VARIABLES);

  private TestOracle() {}

  /** Returns null if the sample does not suit the stage, runs too long or prints too much. */
  public static @Nullable TestCase testFor(Sample sample, Stage stage, long callLimit) {
    Sample given = stage == Stage.EVAL ? sample.withText(bodyOnly(sample.text())) : sample;
    Source source = Source.of(given.name(), given.text());
    Expectation expected =
        switch (stage) {
          case TOKENS -> new TokenListing(source);
          case EVAL -> values(source);
          case AST -> tree(source);
          case SYMBOLS -> typedTree(source, given.feature());
          case LLVM -> behaviour(source, given.input(), callLimit);
        };
    // A wrong program stays wrong in the course, even if someone has extended petitc to accept it.
    if (expected == null || (given.feature() == Feature.ERRORS && expected.error() == null)) {
      return null;
    }
    return new TestCase(given, expected);
  }

  /** The syntax tree of a program, or of a calculator's expressions; or null if there is none. */
  public static @Nullable Program parse(Source source, Stage stage) {
    StageResult<Program> ours =
        stage == Stage.EVAL ? Pipeline.parseExpressions(source) : Pipeline.parse(source);
    return ours.hasErrors() ? null : ours.value();
  }

  private static StageResult<CheckedProgram> calculate(Source source) {
    return Pipeline.check(Pipeline.parseExpressions(source));
  }

  private static List<Diagnostic> errors(StageResult<?> result) {
    return result.diagnostics().stream().filter(it -> it.severity() == Severity.ERROR).toList();
  }

  /** If the text is a single function, returns its body on one line, for the calculator. */
  private static String bodyOnly(String text) {
    Source source = Source.of("", text);
    Program tree = parse(source, Stage.AST);
    return tree == null || tree.functions().size() > 1
        ? text
        : source.text(tree.functions().get(0).body().span()).replaceAll("\\s+", " ") + "\n";
  }

  private static @Nullable Expectation values(Source source) {
    if (!source.text().replaceAll("\\b(?:if|then|else)\\b", "").matches("[-+*/(),.\\d\\s]*\n")) {
      return null;
    }
    StageResult<CheckedProgram> ours = calculate(source);
    boolean oneLine = source.text().lines().count() == 1;
    if (ours.hasErrors()) {
      // A calculator may read only the first line, so that line must be invalid by itself.
      Source first = Source.of("", source.text(source.lineAround(0)));
      boolean isFair = !first.text().isBlank() && calculate(first).hasErrors();
      return isFair && errors(ours).get(0).code() == ErrorCode.SYNTAX
          ? Rejection.ofCalculation(source, errors(ours).get(0))
          : null;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Builtins builtins = new Builtins(InputStream.nullInputStream(), out, false);
    try {
      RegisterMachine.ENGINE.printEach(ours.value(), CheckedProgram.empty(), builtins);
    } catch (RuntimeError e) {
      return null;
    }
    return oneLine ? new ExpectedValues(out.toString(UTF_8)) : null;
  }

  private static @Nullable Expectation tree(Source source) {
    StageResult<Program> ours = Pipeline.parse(source);
    if (ours.hasErrors()) {
      return Rejection.withoutPosition(source, errors(ours).get(0), ExpectedTree::isNode);
    }
    // A compiler that has a checker already may print errors instead of the tree.
    return Pipeline.check(ours).hasErrors() ? null : expectedTree(ours.value(), null);
  }

  private static @Nullable Expectation typedTree(Source source, Feature feature) {
    StageResult<CheckedProgram> ours = Pipeline.analyze(source);
    if (!ours.hasErrors()) {
      boolean specified =
          ours.value().functions().stream().allMatch(it -> hasSpecifiedTypes(it.body(), it));
      return specified || feature == Feature.FILES
          ? expectedTree(ours.value().tree(), ONLY_CHECKS.contains(feature) ? null : ours.value())
          : null;
    }
    return ONLY_CHECKS.contains(feature) || feature == Feature.TYPES
        ? Rejection.withoutPosition(source, errors(ours).get(0), ExpectedTree::isNode)
        : Rejection.ofProgram(source, errors(ours));
  }

  /**
   * Whether the course's text decides every type in the expression. Its only rule is that all
   * operands have the same type. A student's checker may apply that rule to an {@code if} too. It
   * may also give no type to a call or an {@code if}, and then reject it as an operand.
   */
  private static boolean hasSpecifiedTypes(Expression expression, CheckedFunction function) {
    List<Expression> parts = expression.parts();
    boolean agree =
        parts.stream()
            .allMatch(
                part ->
                    !(part instanceof Call || part instanceof Conditional)
                        && function.typeOf(part) == function.typeOf(expression));
    return (agree || expression instanceof Call)
        && parts.stream().allMatch(part -> hasSpecifiedTypes(part, function));
  }

  private static ExpectedTree expectedTree(Program tree, @Nullable CheckedProgram types) {
    return new ExpectedTree(Output.capture(out -> TreeView.printTree(tree, types, out)));
  }

  private static @Nullable Expectation behaviour(Source source, String input, long callLimit) {
    StageResult<CheckedProgram> ours = Pipeline.analyze(source);
    if (ours.hasErrors()) {
      return Rejection.withoutPosition(source, errors(ours).get(0), Behaviour::isIr);
    }
    if (ours.value().main() == null) {
      return Behaviour.LIBRARY;
    }
    // Raise the limit in steps, to learn roughly how many calls the program makes.
    for (long calls = Math.min(1000, callLimit); ; calls = Math.min(8 * calls, callLimit)) {
      try {
        return run(ours.value(), input, calls);
      } catch (CallLimit.Exceeded e) {
        if (calls == callLimit) {
          return null;
        }
      }
    }
  }

  private static @Nullable Behaviour run(CheckedProgram program, String input, long calls) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Builtins builtins = new Builtins(new ByteArrayInputStream(input.getBytes(UTF_8)), out, false);
    int status;
    try {
      status = RegisterMachine.ENGINE.run(program, builtins, new CallLimit((double) calls));
    } catch (RuntimeError e) {
      status = RuntimeError.STATUS;
    }
    return out.size() > Supervisor.OUTPUT_LIMIT / 2
        ? null
        : new Behaviour(true, out.toString(UTF_8), status, calls);
  }
}
