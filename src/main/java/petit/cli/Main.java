package petit.cli;

import petit.compiler.diagnostic.Printable;
import petit.host.DeepStack;

/** Where petitc starts. It picks a command, runs it, and lets no exception reach the user. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    preparePicocli();
    System.exit(run(args, Console.system()));
  }

  /** Else picocli spends a tenth of a short run looking for Groovy, SQL and date classes. */
  static void preparePicocli() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", ".*");
  }

  /** Runs a command line, and returns the exit status. */
  public static int run(String[] args, Console console) {
    try {
      try {
        return DeepStack.call(() -> Commands.execute(args, console));
      } catch (StackOverflowError e) {
        throw Failure.stackOverflow("the program", e);
      }
    } catch (Failure failure) {
      console.printError(failure.report());
      return failure.status();
    } catch (OutOfMemoryError e) {
      if (String.valueOf(e.getMessage()).contains("native thread")) {
        console.printError(
            "petitc: error: cannot start a thread; raise `ulimit -v` or `ulimit -u`\n");
        return ExitStatus.ENVIRONMENT;
      }
      String advice = "raise Java's limit, as in PETITC_JAVA_OPTIONS=-Xmx8g";
      console.printError("petitc: error: out of memory; " + advice + " [limit-exceeded]\n");
      return ExitStatus.ERRORS;
    } catch (RuntimeException | Error bug) {
      String what = Printable.text(bug.toString());
      console.printError(Commands.version() + ": internal error, please report it: " + what + "\n");
      return ExitStatus.BUG;
    }
  }
}
