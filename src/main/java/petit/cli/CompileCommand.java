package petit.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.driver.OutputKind;
import petit.files.Destination;
import petit.files.Inputs;
import petit.files.OverwriteGuard;
import petit.host.Console;
import petit.host.Failure;

/** {@code petitc FILE...}: prints the IR, or an earlier stage. */
final class CompileCommand implements Command {
  /** The flags that are short for a value of {@code --emit}. */
  private static final Map<String, OutputKind> SHORT_FORMS =
      Map.of("-l", OutputKind.TOKENS, "-t", OutputKind.AST, "-s", OutputKind.SYMBOLS);

  @Override
  public void describe(Usage usage) {
    usage.description("Compile Petit programs to LLVM IR.");
    usage
        .spec()
        .usageMessage()
        .customSynopsis("petitc [OPTIONS] [FILE...]", "       petitc COMMAND [OPTIONS] ...")
        .commandListHeading("%nCommands, each with its own --help:%n")
        .exitCodeListHeading("%nExit status:%n")
        .exitCodeList(exitStatuses());
    usage.parameters("FILE", "A source file. None, or -, is standard input.");
    usage.option("-o", "FILE", "Write to FILE, not to standard output.");
    usage.option("--out-dir", "DIR", "Write each a.pt to DIR/a.ll.");
    usage.choice("--emit", "KIND", OutputKind.values(), "What to write");
    usage.flag("-l", "List the tokens (--emit=tokens).");
    usage.flag("-t", "Show the tree (--emit=ast).");
    usage.flag("-s", "Show symbols and types (--emit=symbols).");
    usage.flag("--check", "Only report errors and warnings.");
    CodeOptions.describe(usage, "-O0");
    CodeOptions.describeRuntime(usage);
    Reporter.describe(usage);
    usage.examples(
        "  petitc run factorial.pt                compile and run",
        "  petitc factorial.pt -o factorial.ll    write IR, for lli or clang",
        "  petitc -t factorial.pt                 show the syntax tree",
        "  petitc --out-dir build *.pt            compile many files at once");
  }

  private static Map<String, String> exitStatuses() {
    Map<String, String> statuses = new LinkedHashMap<>();
    statuses.put("0", "Done, with or without warnings.");
    statuses.put("1", "The program has errors.");
    statuses.put("2", "Wrong use of the command.");
    statuses.put("3", "A file cannot be read or written, or a tool is missing.");
    statuses.put("4", "A bug in petitc.");
    return statuses;
  }

  @Override
  public int execute(Arguments arguments, Console console) {
    List<String> inputs = arguments.parameter(0, List.of(Inputs.STANDARD));
    OutputKind kind = outputKind(arguments);
    Reporter reporter = new Reporter(arguments, console);
    CodeOptions options = CodeOptions.read(arguments, 0);
    refuseMistakenCommand(inputs);
    List<String> outputs = outputs(arguments, inputs, kind);
    OverwriteGuard.refuse(inputs, outputs);
    if (arguments.has("--out-dir")) {
      Destination.makeFolder(arguments.value("--out-dir", ""));
    }
    return new Batch(inputs, outputs, kind, options, reporter, console).run();
  }

  /** A single word could also be a missing file, so it gets the exit status of a missing file. */
  private static void refuseMistakenCommand(List<String> inputs) {
    String word = inputs.get(0);
    if (inputs.size() > 1) {
      Commands.refuseIfCommand(word);
      return;
    }
    String suggestion = Commands.suggestionFor(word);
    if (suggestion != null) {
      throw Failure.environment(
          "cannot read "
              + word
              + ": no such file or directory; did you mean `"
              + suggestion
              + "`?");
    }
  }

  private static OutputKind outputKind(Arguments arguments) {
    Set<OutputKind> kinds = EnumSet.noneOf(OutputKind.class);
    if (arguments.has("--emit")) {
      kinds.add(arguments.choice("--emit", OutputKind.values()));
    }
    for (String flag : SHORT_FORMS.keySet()) {
      if (arguments.has(flag)) {
        kinds.add(SHORT_FORMS.get(flag));
      }
    }
    if (kinds.size() + (arguments.has("--check") ? 1 : 0) > 1) {
      throw Failure.usage("choose only one of -l, -t, -s, --emit and --check");
    }
    return kinds.isEmpty() ? OutputKind.LLVM : kinds.iterator().next();
  }

  /** An output for each input, or none at all with {@code --check}. */
  private static List<String> outputs(Arguments arguments, List<String> inputs, OutputKind kind) {
    boolean toFile = arguments.has("-o");
    boolean toFolder = arguments.has("--out-dir");
    boolean checkOnly = arguments.has("--check");
    if ((toFile && toFolder) || (checkOnly && (toFile || toFolder))) {
      throw Failure.usage("choose only one of -o, --out-dir and --check");
    } else if (inputs.indexOf(Inputs.STANDARD) != inputs.lastIndexOf(Inputs.STANDARD)) {
      throw Failure.usage("standard input can be read only once");
    } else if (checkOnly) {
      return List.of();
    } else if (toFolder) {
      return inFolder(arguments.value("--out-dir", ""), inputs, kind);
    } else if (inputs.size() == 1) {
      return List.of(arguments.value("-o", Inputs.STANDARD));
    } else if (Commands.isSubcommand(inputs.get(0))) {
      throw Commands.misplaced(inputs.get(0));
    }
    throw Failure.usage("several files cannot share one output; use --out-dir DIR, or --check");
  }

  private static List<String> inFolder(String folder, List<String> inputs, OutputKind kind) {
    if (folder.isEmpty()) {
      throw Failure.usage("--out-dir needs the name of a folder");
    } else if (inputs.contains(Inputs.STANDARD)) {
      throw Failure.usage("--out-dir names its outputs after files; for standard input, use -o");
    }
    List<String> outputs = new ArrayList<>();
    for (String input : inputs) {
      String name = kind.fileFor(new File(input).getName());
      outputs.add(new File(folder, name).getPath());
    }
    return outputs;
  }
}
