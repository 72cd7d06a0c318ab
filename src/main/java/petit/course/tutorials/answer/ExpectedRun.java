package petit.course.tutorials.answer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.process.RunResult;

/**
 * Tutorial 6: a module, which prints and returns what the program should.
 *
 * @param hasMain if not, the module only has to be valid
 * @param result the value of {@code main}, or the exit status after a run-time error; null if any
 *     will do
 * @param endsInError whether a run-time error ends the program, such as a division by zero
 * @param calls how many calls the run makes, at most
 */
public record ExpectedRun(
    boolean hasMain, String output, @Nullable Integer result, boolean endsInError, long calls)
    implements Expectation {
  public static final ExpectedRun LIBRARY = new ExpectedRun(false, "", 0, false, 0);

  private static final long STACK_BYTES_FOR_A_CALL = 2 << 10;
  private static final long MIN_STACK_BYTES = 32L << 20;
  private static final long MAX_STACK_BYTES = 2L << 30;

  private static final Pattern DEFINITION = Pattern.compile("(?m)^[ \\t]*define\\b");
  private static final Pattern IR =
      Pattern.compile(
          "\\s*(?:[;@%!{}\\]].*|\\S+:\\s*(?:;.*)?|(?:define|declare|attributes|target|source_filename"
              + "|ret|br|store|call|tail|musttail|switch|unreachable|i\\d+)\\b.*)");

  private static final Pattern SIGN_OF_IR = Pattern.compile("[@%!{}\"#$;]|^\\s*(?:define|declare)");

  public static boolean isIr(String line) {
    return IR.matcher(line).matches();
  }

  public static boolean isModule(String text) {
    return DEFINITION.matcher(text).find();
  }

  /** The output without what earlier tutorials printed before and after the module. */
  public static String moduleIn(String out) {
    List<String> lines = List.of(out.split("(?<=\n)", -1));
    int[] ir =
        IntStream.range(0, lines.size())
            .filter(i -> SIGN_OF_IR.matcher(lines.get(i)).find())
            .toArray();
    return ir.length == 0 ? out : String.join("", lines.subList(ir[0], ir[ir.length - 1] + 1));
  }

  /** Much more than the calls need, but an endless recursion still fills the stack quickly. */
  public long stackBytes() {
    return Math.min(MIN_STACK_BYTES + STACK_BYTES_FOR_A_CALL * calls, MAX_STACK_BYTES);
  }

  /** The exit status, which is the result modulo 256. */
  private int status() {
    return requireNonNullElse(result, 0) & 0xFF;
  }

  @Override
  public String example() {
    return hasMain ? output + "status " + status() + "\n" : "a valid module\n";
  }

  /** Only checks that there is a module. It must still be built and given to {@link #checkRun}. */
  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    if (actual.crashed()) {
      return actual.crash();
    }
    boolean onlyModule =
        isModule(actual.out()) && moduleIn(actual.out()).strip().equals(actual.out().strip());
    if (onlyModule) {
      return null;
    } else if (actual.reportsError(line -> isIr(line) || PrintedTree.isNode(line))) {
      return actual.rejection(ExpectedRun::isIr);
    }
    Detail printed = Detail.output("printed", actual.text());
    return isModule(actual.out())
        ? Problem.TEXT_AROUND_MODULE.of().with(printed)
        : Problem.NO_MODULE.of().with(printed);
  }

  /** What is wrong with a run of the compiled program, or null if nothing is. */
  public @Nullable Fault checkRun(RunResult run) {
    if ((result == null ? !run.crashed() : run.status() == status()) && run.out().equals(output)) {
      return null;
    } else if (run.err().contains("stack overflow")) {
      return Problem.PROGRAM_FILLS_STACK.of();
    }
    if (run.crashed()) {
      Detail ending = new Detail("ended", "with " + run.describeStatus());
      return Problem.PROGRAM_CRASHES.of().with(ending);
    }
    WrongValues wrong = WrongValues.between(output.lines().toList(), run.out().lines().toList());
    return Problem.PROGRAM_VALUES.of(wrong).withDetails(compare(run, null));
  }

  /**
   * Shows how a run differs, if it does. {@code value} is what its {@code main} returned, if that
   * is known.
   */
  public List<Detail> compare(RunResult run, @Nullable Integer value) {
    if (!run.out().equals(output)) {
      return Detail.sideBySide(output, run.out());
    } else if (value != null && value.equals(result)) {
      return List.of();
    }
    return value == null
        ? List.of(
            new Detail("expected", "exit status " + status() + ", as main returns " + result),
            new Detail("actual", "exit " + run.describeStatus()))
        : List.of(
            new Detail("expected", "main returns " + result),
            new Detail("actual", "main returns " + value));
  }
}
