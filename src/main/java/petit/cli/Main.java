package petit.cli;

import java.util.Arrays;
import petit.compiler.diagnostic.Printable;
import petit.host.DeepStack;
import picocli.CommandLine.ParseResult;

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
        return DeepStack.call(() -> dispatch(args, console));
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

  private static int dispatch(String[] args, Console console) {
    if (args.length == 0 && console.inputIsTerminal()) {
      console.printError(Commands.SHORT_USAGE);
      return ExitStatus.USAGE;
    }
    Command named = args.length == 0 ? null : Commands.named(args[0]);
    Command command = named == null ? new CompileCommand() : named;
    String[] rest = named == null ? args : Arrays.copyOfRange(args, 1, args.length);
    ParseResult parsed = Commands.parse(command, rest);
    if (parsed.isUsageHelpRequested()) {
      console.print(Commands.help(command));
      return ExitStatus.OK;
    } else if (parsed.isVersionHelpRequested()) {
      console.print(Commands.version() + "\n");
      return ExitStatus.OK;
    }
    return command.execute(parsed, console);
  }
}
