package petit.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import petit.driver.Batch;
import petit.driver.CompileOptions;
import petit.driver.FileOptions;
import petit.driver.MessageOptions;
import petit.driver.OutputKind;
import petit.driver.Reporter;
import petit.files.Inputs;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/** {@code petitc FILE...}: prints the IR, or an earlier stage. */
final class CompileCommand implements Command {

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
    usage.option(Option.OUTPUT, "Write to FILE, not to standard output.");
    usage.option(Option.OUT_DIR, "Write each a.pt to DIR/a.ll.");
    usage.choice(Option.EMIT, OutputKind.values(), "What to write");
    usage.option(Option.TOKENS, "List the tokens (--emit=tokens).");
    usage.option(Option.TREE, "Show the tree (--emit=ast).");
    usage.option(Option.SYMBOLS, "Show symbols and types (--emit=symbols).");
    usage.option(Option.CHECK, "Only report errors and warnings.");
    usage.codeOptions("-O0");
    usage.choice(
        Option.RUNTIME,
        CompileOptions.runtimes(),
        "Define the built-ins, or only declare them, to be linked with io.c");
    usage.messageOptions();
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
    CompileOptions options = CompileOptions.read(arguments, CompileOptions.DEFAULT);
    MessageOptions messages = Reporter.read(arguments, console).messages();
    refuseMistakenCommand(arguments);
    return new Batch(FileOptions.read(arguments, options.kind()), options, messages, console).run();
  }

  /** A single word could also be a missing file, so it gets the exit status of a missing file. */
  private static void refuseMistakenCommand(Arguments arguments) {
    List<String> inputs = arguments.parametersOr(Inputs.STANDARD);
    String word = inputs.get(0);
    if (inputs.size() > 1) {
      Commands.refuseIfCommand(word);
      if (Commands.isSubcommand(word)
          && !arguments.has(Option.CHECK)
          && !arguments.has(Option.OUT_DIR)) {
        throw Commands.misplaced(word);
      }
      return;
    }
    String suggestion = Commands.suggestionFor(word);
    if (suggestion != null) {
      throw Failure.environment(
          "cannot read %s: no such file or directory; did you mean `%s`?"
              .formatted(word, suggestion));
    }
  }
}
