package petit.course.tutorials.numbered;

import static java.nio.charset.StandardCharsets.UTF_8;
import static petit.course.tutorials.exam.Construct.ADD;
import static petit.course.tutorials.exam.Construct.COMMA;
import static petit.course.tutorials.exam.Construct.DIV;
import static petit.course.tutorials.exam.Construct.ERROR;
import static petit.course.tutorials.exam.Construct.IF;
import static petit.course.tutorials.exam.Construct.MUL;
import static petit.course.tutorials.exam.Construct.PARENTHESES;
import static petit.course.tutorials.exam.Construct.SUB;
import static petit.course.tutorials.exam.Syllabus.topic;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.RuntimeError;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenReader;
import petit.course.generator.GeneratorOption;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.ErrorLocation;
import petit.course.tutorials.answer.Expectation;
import petit.course.tutorials.answer.ExpectedValues;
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
import petit.vm.RegisterMachine;

/**
 * Tutorial 3. The calculator reads a line of expressions with commas between them, and prints their
 * values. It reports a syntax error with its line and column.
 */
final class CalculatorTutorial extends Tutorial {
  static final Exercise PRECEDENCE = new Exercise("3.2", "precedence and associativity");
  static final Exercise COMMAS = new Exercise("3.3", "expressions separated by commas");
  static final Exercise CONDITIONALS = new Exercise("3.4", "if-then-else");

  private static final int MOST_TOKENS_TO_REGROUP = 20;

  CalculatorTutorial() {
    super(
        3,
        "the calculator",
        OutputStage.EVAL,
        Syllabus.of(
            List.of(
                topic(Feature.LITERALS, new Exercise("", "the calculator that you start from")),
                topic(Feature.PARENTHESES, new Exercise("3.1", "parentheses"), PARENTHESES),
                topic(Feature.ARITHMETIC, PRECEDENCE, ADD, SUB, MUL, DIV),
                topic(Feature.LISTS, COMMAS, COMMA),
                topic(Feature.IF, CONDITIONALS, IF),
                topic(
                    Feature.ERRORS,
                    new Exercise("3.5", "syntax errors, with line and column"),
                    ERROR))));
  }

  @Override
  protected Set<GeneratorOption> randomPrograms(Feature feature) {
    return switch (feature) {
      case ARITHMETIC -> Set.of(GeneratorOption.ARITHMETIC);
      case IF -> Set.of(GeneratorOption.ARITHMETIC, GeneratorOption.CONDITIONALS);
      default -> Set.of();
    };
  }

  @Override
  public List<Series> largePrograms() {
    return List.of(
        new Series(
            "%d nested parentheses",
            Feature.PARENTHESES, Series.DEPTH, n -> "(1 + ".repeat(n) + 1 + ")".repeat(n)),
        new Series("a sum of %d terms", Feature.ARITHMETIC, Series.MANY, Series::sum),
        new Series(
            "a list of %d expressions",
            Feature.LISTS, Series.MANY, n -> Series.each(n, i -> "" + i, ",")),
        new Series("%d nested ifs", Feature.IF, Series.DEPTH, Series::nestedIfs),
        new Series(
            "an error in column %d", Feature.ERRORS, Series.NAME, n -> " ".repeat(n - 1) + ")"));
  }

  /** Of a program with one function, the calculator gets the body, on one line. */
  @Override
  protected Sample adapt(Sample sample) {
    Source source = Source.of("", sample.text());
    Program tree = OutputStage.AST.parse(source);
    return tree == null || tree.functions().size() > 1
        ? sample
        : sample.withText(
            source.text(tree.functions().get(0).body().span()).replaceAll("\\s+", " ") + "\n");
  }

  @Override
  protected @Nullable Expectation expect(Sample sample, Source source, long callLimit) {
    if (!source.text().replaceAll("\\b(?:if|then|else)\\b", "").matches("[-+*/(),.\\d\\s]*\n")) {
      return null;
    }
    StageResult<CheckedProgram> ours = calculate(source);
    if (ours.hasErrors()) {
      // A calculator may read only one line, so the first has to be wrong by itself.
      Source first = Source.of("", source.text(source.lineAround(0)));
      Diagnostic error = Rejection.errorsIn(ours).get(0);
      boolean needsPosition = sample.feature() != Feature.LISTS; // That is a later exercise.
      return !first.text().isBlank()
              && calculate(first).hasErrors()
              && error.code() == ErrorCode.SYNTAX
          ? Rejection.of(
              ours,
              source,
              needsPosition ? places(error.span(), source) : List.of(),
              stage()::isResult)
          : null;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Builtins builtins = new Builtins(InputStream.nullInputStream(), out, false);
      RegisterMachine.engine().printEach(ours.value(), CheckedProgram.empty(), builtins);
    } catch (RuntimeError e) {
      return null;
    }
    return source.text().lines().count() == 1 ? new ExpectedValues(out.toString(UTF_8)) : null;
  }

  private static StageResult<CheckedProgram> calculate(Source source) {
    return Pipeline.check(Pipeline.parseExpressions(source));
  }

  /**
   * An error is at its token, or anywhere near the end if the text stops too soon. A calculator
   * that reads only one line finds it at that line's end.
   */
  private static List<ErrorLocation> places(Span token, Source source) {
    int line = source.position(token.start()).line();
    List<ErrorLocation> places = new ArrayList<>();
    if (token.start() == token.end()) {
      places.addAll(List.of(ErrorLocation.anywhereOn(line), ErrorLocation.anywhereOn(line + 1)));
    } else {
      places.add(ErrorLocation.around(source, token));
    }
    if (line > 1) {
      int length = source.lineAround(0).end();
      places.addAll(List.of(new ErrorLocation(1, length, length + 2), new ErrorLocation(2, 0, 2)));
    }
    return places;
  }

  /** Until 2024, the calculator that students start from complained of each space, and went on. */
  @Override
  public CompilerHabits learn(CompilerHabits habits, Probe compiler) throws IOException {
    return habits.withSpaceComplaint(compiler.answerTo("7\n"), compiler.answerTo(" 7\n"));
  }

  @Override
  public boolean isSolvedBy(Probe compiler) throws IOException {
    return compiler.answerTo("4300+21\n").out().contains("4321");
  }

  /** A fault in the starting calculator shows in its own programs, whatever their operators. */
  @Override
  public Cause diagnose(TestCase smallest, Fault fault) {
    Cause usual = super.diagnose(smallest, fault);
    return smallest.sample().feature() == Feature.LITERALS
        ? usual.in(syllabus().exercise(Feature.LITERALS))
        : usual;
  }

  /** Looks for one pair of parentheses with which the expression has the calculator's value. */
  @Override
  public List<Detail> moreDetails(TestCase smallest, Fault fault) {
    String text = smallest.sample().text();
    List<Token> tokens = TokenReader.all(Source.of("", text));
    boolean isOneValue = fault.problem() == Problem.CALCULATOR_VALUES && !text.contains(",");
    for (int length = 3;
        isOneValue && length < tokens.size() && tokens.size() <= MOST_TOKENS_TO_REGROUP;
        length++) {
      for (int first = 0; first + length <= tokens.size(); first++) {
        int start = tokens.get(first).start();
        int end = tokens.get(first + length - 1).end();
        String grouped =
            text.substring(0, start) + "(" + text.substring(start, end) + ")" + text.substring(end);
        boolean isExpression = !calculate(Source.of("", text.substring(start, end))).hasErrors();
        if (isExpression
            && expect(smallest.sample(), Source.of("", grouped), 0) instanceof ExpectedValues it
            && List.of(it.example().strip()).equals(fault.quotes())) {
          return List.of(new Detail("grouping", "you computed " + grouped.strip()));
        }
      }
    }
    return List.of();
  }
}
