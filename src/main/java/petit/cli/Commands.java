package petit.cli;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Spelling;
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
        new FormatCommand(),
        new ServerCommand(),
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

  /** What to type instead, if {@code word} is no file and looks like an attempt at a command. */
  static @Nullable String suggestionFor(String word) {
    if (word.equals(Inputs.STANDARD)
        || word.contains(".")
        || word.contains("/")
        || new File(word).exists()) {
      return null;
    }
    Map<String, String> forms = new TreeMap<>();
    for (Command command : subcommands()) {
      forms.put(command.name(), "petitc " + command.name());
    }
    // Commands in other tools, but not here.
    forms.put("compile", "petitc FILE");
    forms.put("check", "petitc --check");
    forms.put("help", "petitc --help");
    forms.put("version", "petitc --version");
    List<String> begun = forms.keySet().stream().filter(name -> name.startsWith(word)).toList();
    String nearest =
        word.length() > 1 && begun.size() == 1
            ? begun.get(0)
            : Spelling.nearest(word, forms.keySet());
    return nearest == null ? null : forms.get(nearest);
  }

  /** Fails if what was taken for the first file is a command, misspelt or misplaced. */
  static void refuseIfCommand(String word) {
    String meant = suggestionFor(word);
    if (meant != null) {
      throw named(word) != null
          ? misplaced(word)
          : Failure.usage("there is no command `" + word + "`; did you mean `" + meant + "`?");
    }
  }

  static Failure misplaced(String command) {
    return Failure.usage("put the command first: petitc " + command + " [OPTIONS] ...");
  }

  /** Parses a command's arguments, without the cost of describing the other commands. */
  static ParseResult parse(Command command, String[] arguments) {
    try {
      return commandLine(command).parseArgs(arguments);
    } catch (ParameterException e) {
      if (command instanceof CompileCommand) {
        // The option may be right for the command that was meant.
        List<String> files =
            e.getCommandLine().getCommandSpec().positionalParameters().get(0).stringValues();
        if (!files.isEmpty()) {
          refuseIfCommand(files.get(0));
        }
      }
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
