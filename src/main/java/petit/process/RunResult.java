package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a run printed, and how it ended.
 *
 * @param status 128 plus the number of the signal, if a signal ended it
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RunResult(Ending ending, int status, byte[] outBytes, String err, Duration time) {
  /** How a run ended. */
  public enum Ending {
    /** It exited, with any status. */
    EXITED,
    CRASHED,
    /** The shell could not find the command, or could not run it. */
    NOT_STARTED,
    OUT_OF_TIME,
    TOO_MUCH_OUTPUT
  }

  /** What a shell prints after a crash. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?m)^.*(?:Segmentation fault|Aborted|Abort trap|Bus error|Floating point exception"
              + "|Killed|Illegal instruction|Trace/(?:breakpoint|BPT)|core dumped).*\n?");

  /** How the message of a shell, or of {@code setsid}, begins. */
  private static final Pattern SHELL_MESSAGE =
      Pattern.compile("(?:\\S*/)?(?:setsid|(?:ba|da)?sh): ");

  /** The result of a run that ended by itself. */
  public static RunResult of(int status, byte[] out, String err, Duration time) {
    Ending ending = Crash.withStatus(status) != null ? Ending.CRASHED : Ending.EXITED;
    RunResult run = new RunResult(ending, status, out, err, time);
    return run.hasStatusOfMissingCommand() && SHELL_MESSAGE.matcher(err).lookingAt()
        ? run.with(Ending.NOT_STARTED)
        : run;
  }

  /**
   * The result for a compiled program. Its status is the value of its {@code main}, and so may be
   * 139 too. Only the shell's notice shows that a signal ended it.
   */
  public RunResult asProgram() {
    return ending == Ending.CRASHED && !NOTICE.matcher(err).find() ? with(Ending.EXITED) : this;
  }

  /**
   * The result for a {@link Shell#reportingCrashes} line. A pipe can hide a crash behind status 0,
   * but the shell still prints its notice.
   */
  public RunResult withHiddenCrash() {
    // macOS adds the signal's number, and has other words for two of them.
    List<String> lines =
        err.replaceAll("(?m) \\(core dumped\\)|: \\d\\d?$", "")
            .replace("Abort trap", "Aborted")
            .replace("/BPT", "/breakpoint")
            .lines()
            .toList();
    for (Crash crash : Crash.values()) {
      if (succeeded() && lines.contains(crash.notice)) {
        return new RunResult(Ending.CRASHED, crash.status, outBytes, err, time);
      }
    }
    return this;
  }

  private RunResult with(Ending other) {
    return new RunResult(other, status, outBytes, err, time);
  }

  public String out() {
    return new String(outBytes, UTF_8);
  }

  /** Whether it ended by itself, and petitc did not have to stop it. */
  public boolean finished() {
    return ending != Ending.OUT_OF_TIME && ending != Ending.TOO_MUCH_OUTPUT;
  }

  public boolean succeeded() {
    return ending == Ending.EXITED && status == 0;
  }

  public boolean crashed() {
    return ending == Ending.CRASHED;
  }

  /**
   * A shell gives these statuses for a command that it cannot run. Any program may give them too.
   */
  public boolean hasStatusOfMissingCommand() {
    return finished() && (status == 126 || status == 127);
  }

  /** Standard error, without the shell's notice of a crash. */
  public String errWithoutNotice() {
    return crashed() ? NOTICE.matcher(err).replaceAll("") : err;
  }

  /** As in {@code status 1} or {@code status 139 (SIGSEGV)}. */
  public String describeStatus() {
    return "status " + status + (crashed() ? " (" + Crash.withStatus(status) + ")" : "");
  }
}
