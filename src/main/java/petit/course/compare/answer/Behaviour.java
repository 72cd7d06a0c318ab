package petit.course.compare.answer;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.run.Detail;
import petit.course.run.Signals;
import petit.process.Supervisor.RunResult;

/**
 * Tutorial 6: a module, which prints and returns what the program should.
 *
 * @param hasMain if not, the module only has to be valid
 * @param result the value of {@code main}, or the exit status after a run-time error
 * @param calls how many calls the run makes, at most
 */
public record Behaviour(boolean hasMain, String output, int result, long calls)
    implements Expectation {
  public static final Behaviour LIBRARY = new Behaviour(false, "", 0, 0);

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

  /** The exit status, which is the result modulo 256. */
  public int status() {
    return result & 0xFF;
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
      return actual.rejection(Behaviour::isIr);
    }
    Detail printed = Detail.output("printed", actual.text());
    return isModule(actual.out())
        ? new Fault(
            FaultKind.FORMAT, "text that is not LLVM IR is printed with the module", printed)
        : new Fault(FaultKind.NO_OUTPUT, "no LLVM module was printed", printed);
  }

  /** What is wrong with a run of the compiled program, or null if nothing is. */
  public @Nullable Fault checkRun(RunResult run, boolean crashed) {
    if (run.status() == status() && run.out().equals(output)) {
      return null;
    } else if (run.err().contains("stack overflow")) {
      return new Fault(
          FaultKind.PROGRAM_CRASHED, "the compiled program crashed in a runaway recursion");
    }
    if (crashed) {
      Detail ending = new Detail("ended", "with " + Signals.describe(run.status()));
      return new Fault(FaultKind.PROGRAM_CRASHED, "the compiled program crashed", ending);
    }
    String headline =
        ExpectedValues.describe(
            output.lines().toList(), run.out().lines().toList(), "the compiled program");
    return new Fault(FaultKind.WRONG_RESULT, headline).withDetails(compare(run, null));
  }

  /** Shows how a run differs. {@code value} is what its {@code main} returned, if that is known. */
  public List<Detail> compare(RunResult run, @Nullable Integer value) {
    if (!run.out().equals(output)) {
      return List.of(Detail.output("expected", output), Detail.output("actual", run.out()));
    }
    return value == null
        ? List.of(
            new Detail("expected", "exit status " + status() + ", as main returns " + result),
            new Detail("actual", "exit " + Signals.describe(run.status())))
        : List.of(
            new Detail("expected", "main returns " + result),
            new Detail("actual", "main returns " + value));
  }
}
