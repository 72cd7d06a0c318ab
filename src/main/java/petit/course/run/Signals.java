package petit.course.run;

import java.util.Map;
import java.util.regex.Pattern;
import petit.process.Supervisor.RunResult;

/** Tells from an exit status whether a program crashed. A shell gives 128 plus the signal. */
public final class Signals {
  private static final Map<Integer, String> CRASHES =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV");

  /** What the shell prints after a crash. These lines are not the program's. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?m)^.*(?:Segmentation fault|Aborted|Abort trap|Bus error|Floating point exception"
              + "|Killed|Illegal instruction|Trace/breakpoint|core dumped).*\n?");

  /** How dash says that one part of a pipe has crashed. It is a whole line. */
  private static final Map<String, Integer> NOTICES =
      Map.of(
          "Illegal instruction",
          4,
          "Aborted",
          6,
          "Bus error",
          7,
          "Floating point exception",
          8,
          "Killed",
          9,
          "Segmentation fault",
          11);

  private Signals() {}

  /** The run's status. A pipe hides a crash behind status 0, and then it is that of the crash. */
  public static int status(RunResult run) {
    if (run.status() == 0) {
      for (String line : run.err().replace(" (core dumped)", "").split("\n", -1)) {
        if (NOTICES.containsKey(line)) {
          return 128 + NOTICES.get(line);
        }
      }
    }
    return run.status();
  }

  public static boolean isCrash(int status) {
    return CRASHES.containsKey(status - 128);
  }

  /** A program can also return a status such as 139. Only the shell's notice proves a signal. */
  public static boolean hasCrashed(RunResult program) {
    return isCrash(program.status()) && NOTICE.matcher(program.err()).find();
  }

  /** As in {@code status 1} or {@code status 139 (SIGSEGV)}. */
  public static String describe(int status) {
    return "status " + status + (isCrash(status) ? " (" + CRASHES.get(status - 128) + ")" : "");
  }

  /** What the program itself wrote on standard error, without the shell and the sanitizers. */
  public static String ownErrors(RunResult run) {
    String text = SanitizerReport.removeFrom(run.err());
    return isCrash(status(run)) ? NOTICE.matcher(text).replaceAll("") : text;
  }
}
