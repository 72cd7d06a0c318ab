package petit.cli;

import petit.compiler.diagnostic.Printable;
import petit.host.Console;
import petit.host.DeepStack;
import petit.host.ExitStatus;
import petit.host.Failure;

/**
 * The entry point. It runs a command, and turns every exception into a message and an exit status.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    preparePicocli();
    System.exit(run(args, Console.system()));
  }

  /**
   * Without this, picocli spends a tenth of a short run looking for Groovy, SQL and date classes.
   */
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
      } catch (OutOfMemoryError e) {
        throw Failure.outOfMemory(e);
      }
    } catch (Failure failure) {
      console.printError(failure.report());
      return failure.status();
    } catch (RuntimeException | Error bug) {
      String what = Printable.text(bug.toString());
      console.printError(Commands.version() + ": internal error, please report it: " + what + "\n");
      return ExitStatus.BUG;
    }
  }
}
