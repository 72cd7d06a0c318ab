package petit.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a command to picocli. The help lists the options in the order they are added. */
record Usage(CommandSpec spec) {
  void description(String... lines) {
    spec.usageMessage().description(lines);
  }

  /** Adds an option that takes no value. */
  void flag(String name, String help) {
    spec.addOption(flagSpec(help, name).build());
  }

  /** Adds an option that takes a value. The help shows {@code label} in place of the value. */
  void option(String name, String label, String help) {
    spec.addOption(optionSpec(name, label, help).build());
  }

  /** Adds an option that may be given several times. */
  void repeatedOption(String name, String label, String help) {
    spec.addOption(
        optionSpec(name, label, help).type(List.class).auxiliaryTypes(String.class).build());
  }

  void hiddenOption(String name, String label) {
    spec.addOption(optionSpec(name, label, "").hidden(true).build());
  }

  /** Adds an option whose value is one of {@code choices}. The first is the default. */
  void choice(String name, String label, Enum<?>[] choices, String help) {
    List<String> words = Arguments.lowerCaseNames(choices);
    String fullHelp = help + ": " + String.join(", ", words) + ". Default: " + words.get(0) + ".";
    spec.addOption(optionSpec(name, label, fullHelp).completionCandidates(words).build());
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

  private static OptionSpec.Builder optionSpec(String name, String label, String help) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(help);
  }
}
