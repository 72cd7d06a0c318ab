package petit.cli;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.text.Resources;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.ExitStatus;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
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

  /** The name of the top-level command, {@link CompileCommand}. */
  private static final String ROOT = "petitc";

  private static final Map<String, Command> SUBCOMMANDS = subcommands();

  private Commands() {}

  /** The subcommands by name, in the order in which the help lists them. */
  private static Map<String, Command> subcommands() {
    Map<String, Command> commands = new LinkedHashMap<>();
    commands.put("run", new RunCommand());
    commands.put("build", new BuildCommand());
    commands.put("eval", new EvalCommand());
    commands.put("explain", new ExplainCommand());
    commands.put("fmt", new FormatCommand());
    commands.put("lsp", new ServerCommand());
    commands.put("compare", new CompareCommand());
    commands.put("test", new TestCommand());
    commands.put("grade", new GradeCommand());
    commands.put("generate", new GenerateCommand());
    return commands;
  }

  static boolean isSubcommand(String word) {
    return SUBCOMMANDS.containsKey(word);
  }

  /** Runs the subcommand that the first argument names, or else the compiler. */
  static int execute(String[] args, Console console) {
    if (args.length == 0 && console.inputIsTerminal()) {
      console.printError(SHORT_USAGE);
      return ExitStatus.USAGE;
    }
    boolean named = args.length > 0 && isSubcommand(args[0]);
    String name = named ? args[0] : ROOT;
    ParseResult parsed = parse(name, Arrays.copyOfRange(args, named ? 1 : 0, args.length));
    if (parsed.isUsageHelpRequested()) {
      console.print(help(name));
    } else if (parsed.isVersionHelpRequested()) {
      console.print(version() + "\n");
    } else {
      return command(name).execute(arguments(parsed), console);
    }
    return ExitStatus.OK;
  }

  private static Arguments arguments(ParseResult parsed) {
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      if (parsed.hasMatchedOption(option.toString())) {
        options.put(option, parsed.matchedOption(option.toString()).originalStringValues());
      }
    }
    List<String> parameters = new ArrayList<>();
    parsed
        .commandSpec()
        .positionalParameters()
        .forEach(it -> parameters.addAll(it.originalStringValues()));
    return new Arguments(options, parameters);
  }

  private static Command command(String name) {
    return SUBCOMMANDS.getOrDefault(name, new CompileCommand());
  }

  /**
   * The command to suggest if {@code word} is not a file and looks like a command, or else null.
   */
  static @Nullable String suggestionFor(String word) {
    if (word.equals(Inputs.STANDARD)
        || word.contains(".")
        || word.contains("/")
        || new File(word).exists()) {
      return null;
    }
    Map<String, String> suggestions = new TreeMap<>();
    SUBCOMMANDS.keySet().forEach(name -> suggestions.put(name, "petitc " + name));
    // Other tools have these commands, so users may try them.
    suggestions.put("compile", "petitc FILE");
    suggestions.put("check", "petitc --check");
    suggestions.put("help", "petitc --help");
    suggestions.put("version", "petitc --version");
    List<String> completions =
        suggestions.keySet().stream().filter(name -> name.startsWith(word)).toList();
    String nearest =
        word.length() > 1 && completions.size() == 1
            ? completions.get(0)
            : Spelling.nearest(word, suggestions.keySet());
    return nearest == null ? null : suggestions.get(nearest);
  }

  /** Fails if the first file name is really a command that is misspelt or in the wrong place. */
  static void refuseIfCommand(String word) {
    String suggestion = suggestionFor(word);
    if (suggestion != null) {
      throw isSubcommand(word)
          ? misplaced(word)
          : Failure.usage("there is no command `" + word + "`; did you mean `" + suggestion + "`?");
    }
  }

  static Failure misplaced(String command) {
    return Failure.usage("put the command first: petitc " + command + " [OPTIONS] ...");
  }

  /** Parses a command's arguments. To save time, it does not describe the other commands. */
  private static ParseResult parse(String name, String[] arguments) {
    try {
      // In `--trace p.pt`, the file is not the option's value.
      String[] words = arguments.clone();
      for (int i = 0; i < words.length && !words[i].equals("--") && name.matches("run|eval"); i++) {
        words[i] += words[i].equals(Option.TRACE.toString()) ? "=" : "";
      }
      return commandLine(name).parseArgs(words);
    } catch (ParameterException e) {
      if (name.equals(ROOT)) {
        // The unknown option may belong to a misspelt command, so report that first.
        List<String> files =
            e.getCommandLine().getCommandSpec().positionalParameters().get(0).stringValues();
        if (!files.isEmpty()) {
          refuseIfCommand(files.get(0));
        }
      }
      StringWriter guesses = new StringWriter();
      CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(guesses));
      if (name.equals("run") && String.valueOf(e.getMessage()).startsWith("Unmatched argument")) {
        guesses.write(
            List.of(arguments).contains(Option.TRACE.toString())
                ? "To trace only some functions, write --trace=NAME, with no space.\n"
                : "A program has no arguments; it reads its input, as in `echo 12 | petitc run p.pt`.\n");
      }
      String fullName = name.equals(ROOT) ? ROOT : "petitc " + name;
      throw Failure.usage(e.getMessage() + "\n" + guesses + "Try `" + fullName + " --help`.");
    }
  }

  private static String help(String name) {
    CommandLine all = all();
    return all.getSubcommands().getOrDefault(name, all).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** All the commands, for the help, the man pages and shell completion. */
  static CommandLine all() {
    CommandLine root = commandLine(ROOT);
    SUBCOMMANDS.keySet().forEach(name -> root.addSubcommand(commandLine(name)));
    return root;
  }

  private static CommandLine commandLine(String name) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    Usage usage = new Usage(spec);
    command(name).describe(usage);
    usage.helpAndVersion();
    return new CommandLine(spec);
  }

  static String version() {
    return "petitc " + Resources.text("version.txt").strip();
  }
}
