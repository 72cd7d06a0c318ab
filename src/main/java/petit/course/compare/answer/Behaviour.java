package petit.course.compare.answer;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Fault.FaultKind;

/**
 * Tutorial 6 expects an LLVM module that prints the right output and returns the right status.
 *
 * @param hasMain if false, the module only has to be valid
 * @param calls how many calls the run makes, at most
 */
public record Behaviour(boolean hasMain, String output, int status, long calls)
    implements Expectation {
  public static final Behaviour LIBRARY = new Behaviour(false, "", 0, 0);

  private static final Pattern DEFINITION = Pattern.compile("(?m)^[ \\t]*define\\b");
  private static final Pattern IR =
      Pattern.compile(
          "\\s*(?:[;@%!{}\\]].*|\\S+:\\s*(?:;.*)?|(?:define|declare|attributes|target|source_filename"
              + "|ret|br|store|call|tail|musttail|switch|unreachable|i\\d+)\\b.*)");

  public static boolean isIr(String line) {
    return IR.matcher(line).matches();
  }

  public static boolean isModule(String text) {
    return DEFINITION.matcher(text).find();
  }

  @Override
  public String example() {
    return hasMain ? output + "status " + status + "\n" : "a valid module\n";
  }

  /**
   * Checks only that a module was printed. The caller must then build it, run it and call {@link
   * #checkRun}.
   */
  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    if (actual.crashed()) {
      return new Fault(
          FaultKind.COMPILER_CRASHED,
          CompilerOutput.withLineEnd(actual.err()) + CompilerOutput.statusLine(actual.status()));
    } else if (isModule(actual.out())) {
      return null;
    }
    return new Fault(
        actual.reportsError(Behaviour::isIr) ? FaultKind.REJECTED : FaultKind.NO_MODULE,
        actual.transcript());
  }

  /** What is wrong with a run of the compiled program, or null if nothing is. */
  public @Nullable Fault checkRun(int ranStatus, String out, String err) {
    if (ranStatus == status && out.equals(output)) {
      return null;
    } else if (err.contains("stack overflow")) {
      return new Fault(FaultKind.PROGRAM_RECURSED, "calls without end, until the stack was full");
    }
    // A program may return any status, so we assume a crash only if the output is wrong too.
    boolean crashed = CompilerOutput.isCrash(ranStatus) && !out.equals(output);
    String statusLine =
        crashed ? CompilerOutput.statusLine(ranStatus) : "status " + ranStatus + "\n";
    return new Fault(
        crashed ? FaultKind.PROGRAM_CRASHED : FaultKind.WRONG_RESULT,
        CompilerOutput.withLineEnd(out) + CompilerOutput.withLineEnd(err) + statusLine);
  }
}
