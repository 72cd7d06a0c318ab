package petit.cli;

import java.util.List;
import petit.course.tutorials.ExamOptions;
import petit.course.tutorials.exam.Feature;
import petit.course.work.CompilerOptions;
import petit.options.Arguments;
import petit.options.ColorOption;
import petit.options.Option;
import petit.view.ErrorFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a command to picocli. The help lists the options in the order they are added. */
record Usage(CommandSpec spec) {
  void description(String... lines) {
    spec.usageMessage().description(lines);
  }

  void option(Option option, String help) {
    spec.addOption(optionSpec(option, help).build());
  }

  void hiddenOption(Option option) {
    spec.addOption(optionSpec(option, "").hidden(true).build());
  }

  /** Adds an option that may be given several times. */
  void repeatedOption(Option option, String help) {
    spec.addOption(optionSpec(option, help).type(List.class).auxiliaryTypes(String.class).build());
  }

  /** Adds an option whose value is one of {@code choices}. The first is the default. */
  void choice(Option option, Enum<?>[] choices, String help) {
    List<String> words = Arguments.lowerCaseNames(choices);
    String fullHelp = help + ": " + String.join(", ", words) + ". Default: " + words.get(0) + ".";
    spec.addOption(optionSpec(option, fullHelp).completionCandidates(words).build());
  }

  /** Adds the options for code generation. */
  void codeOptions(String defaultLevel) {
    option(Option.LEVEL, "Optimise: -O0, -O1, -O2 or -O3. Default: " + defaultLevel + ".");
    option(Option.DEBUG, "Add debug information, for gdb.");
    option(
        Option.UNCHECKED,
        "Divide with a bare sdiv, as the tutorial does. Division by zero is then undefined.");
  }

  void traceOptions() {
    spec.addOption(
        optionSpec(
                Option.TRACE,
                "Print each call and its result on standard error; or only those of these functions.")
            .arity("0..1")
            .build());
    option(Option.BACKTRACE, "After a run-time error, list the calls that were open.");
  }

  /** Adds the options for errors and warnings. */
  void messageOptions() {
    option(Option.NO_WARNINGS, "Hide warnings.");
    option(Option.WARNINGS_AS_ERRORS, "Treat warnings as errors.");
    choice(Option.ERROR_FORMAT, ErrorFormat.values(), "How to print diagnostics");
    choice(Option.COLOR, ColorOption.values(), "When to colour them");
  }

  /** Adds the options that name a student's compiler and its build. */
  void compilerOptions() {
    option(
        Option.COMPILER,
        "A shell command that reads a program on standard input. Default: what the build makes.");
    option(
        Option.BUILD,
        "A shell command that builds the compiler. Default: make, or ./build.sh, or ./compile.sh, or yacc, lex and cc.");
  }

  /** Adds the options for how a student's code is run. */
  void runOptions() {
    option(Option.TIMEOUT, "The limit for each run. Default: " + CompilerOptions.RUN_SECONDS + ".");
    option(
        Option.BUILD_TIMEOUT,
        "The limit for a build. Default: " + CompilerOptions.BUILD_SECONDS + ".");
    option(Option.JOBS, "How many to try at once. Default: one for each core.");
  }

  void ruleOption() {
    repeatedOption(
        Option.RULE,
        "Run the cases that match with this shell command, in which $$COMPILER is the compiler.");
  }

  /** Adds the options of {@link ExamOptions}. */
  void examOptions() {
    option(Option.TUTORIAL, "Ask for what this tutorial does, from 1 to 6.");
    String features =
        ("Any of " + ExamOptions.names(Feature.builtIn()) + "; or all, or none.")
            + " +NAME and -NAME change the default, which is what the tutorial asks for.";
    option(Option.FEATURES, features);
    option(
        Option.RANDOM, "How many random programs. Default: " + ExamOptions.RANDOM_PROGRAMS + ".");
    option(Option.SEED, "The first one's seed. Default: 1.");
    String weights =
        "What features count for in a score, as in calls=2,sizes=0.5. Default: 1 each; an earlier tutorial's are a fifth together.";
    option(Option.WEIGHTS, weights);
  }

  void helpAndVersion() {
    spec.addOption(flagSpec("Show this help.", "-h", "--help").usageHelp(true).build());
    spec.addOption(flagSpec("Show the version.", "-V", "--version").versionHelp(true).build());
  }

  /** Adds the next positional parameter. */
  void parameter(String label, boolean required, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(spec.positionalParameters().size()))
            .arity(required ? "1" : "0..1")
            .required(required)
            .type(String.class)
            .paramLabel(label)
            .description(help)
            .build());
  }

  /** Accepts any number of positional parameters. */
  void parameters(String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel(label)
            .description(help)
            .build());
  }

  /** Ends the help with examples. */
  void examples(String... lines) {
    spec.usageMessage().footerHeading("%nExamples:%n").footer(lines);
  }

  private static OptionSpec.Builder flagSpec(String help, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(help);
  }

  private static OptionSpec.Builder optionSpec(Option option, String help) {
    OptionSpec.Builder spec = flagSpec(help, option.toString());
    return option.label().isEmpty() ? spec : spec.type(String.class).paramLabel(option.label());
  }
}
