package petit.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import petit.compiler.diagnostic.Printable;
import petit.host.Console;
import petit.host.DeepStack;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.host.ShutdownHooks;

/**
 * The entry point. It runs a command, and turns every exception into a message and an exit status.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    preparePicocli();
    int status = run(args, Console.system());
    // After a signal Java is already exiting. A second exit could replace the signal's status.
    if (!ShutdownHooks.isExiting()) {
      System.exit(status);
    }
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
      console.printError(describe(bug, console));
      return ExitStatus.BUG;
    }
  }

  private static String describe(Throwable bug, Console console) {
    String line =
        Commands.version()
            + ": internal error, please report it: "
            + Printable.text(bug.toString());
    if (!"1".equals(console.environment().get("PETITC_DEBUG"))) {
      return line + " (PETITC_DEBUG=1 shows the stack trace)\n";
    }
    StringWriter trace = new StringWriter();
    bug.printStackTrace(new PrintWriter(trace));
    return line + "\n" + trace;
  }
}
