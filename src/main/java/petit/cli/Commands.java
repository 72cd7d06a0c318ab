package petit.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.text.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The list of commands, and what they all share: parsing, help and the version. */
final class Commands {
  static final String SHORT_USAGE =
      """
      Usage: petitc FILE            print a Petit program as LLVM IR
             petitc run FILE        compile it and run it
             petitc --help          list every command and option
      To type a program here, use `petitc -` and end it with Ctrl-D.
      """;

  private Commands() {}

  /** Every command but {@link CompileCommand}, which needs no word. */
  static List<Command> subcommands() {
    return List.of(
        new RunCommand(),
        new BuildCommand(),
        new EvalCommand(),
        new ExplainCommand(),
        new CompareCommand(),
        new GradeCommand(),
        new GenerateCommand());
  }

  static @Nullable Command named(String word) {
    for (Command command : subcommands()) {
      if (command.name().equals(word)) {
        return command;
      }
    }
    return null;
  }

  /** Parses a command's arguments, without the cost of describing the other commands. */
  static ParseResult parse(Command command, String[] arguments) {
    try {
      return commandLine(command).parseArgs(arguments);
    } catch (ParameterException e) {
      StringWriter guesses = new StringWriter();
      CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(guesses));
      String name = command instanceof CompileCommand ? "petitc" : "petitc " + command.name();
      throw Failure.usage(e.getMessage() + "\n" + guesses + "Try `" + name + " --help`.");
    }
  }

  static String help(Command command) {
    CommandLine all = all();
    return all.getSubcommands()
        .getOrDefault(command.name(), all)
        .getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** The whole interface, for help, the man page and shell completion. */
  static CommandLine all() {
    CommandLine root = commandLine(new CompileCommand());
    for (Command command : subcommands()) {
      root.addSubcommand(commandLine(command));
    }
    return root;
  }

  private static CommandLine commandLine(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.name());
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    command.describe(spec);
    spec.addOption(Options.flag("Show this help.", "-h", "--help").usageHelp(true).build());
    spec.addOption(Options.flag("Show the version.", "-V", "--version").versionHelp(true).build());
    return new CommandLine(spec);
  }

  static String version() {
    return "petitc " + Resources.text("version.txt").strip();
  }
}
