package petit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Sources the completion script in bash, and calls it as a press of Tab does. */
class CompletionTest {
  private static final String SCRIPT = Manuals.completion();
  private static final String PRESS_TAB =
      """
      source "$1"
      COMP_LINE=$2 COMP_POINT=${#2}
      shift 2
      COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
      registered=$(complete -p petitc)
      registered=${registered#*-F }
      compopt() { files=$1; } # The real one works only at a prompt.
      "${registered%% *}"
      [ "$files" = -o ] && echo FILES || echo "${COMPREPLY[*]}"
      """;

  /** Bash treats each {@code =} as a separate word. */
  private static final String WORD_BREAKS = " |(?==)|(?<==)(?=[^ ])";

  @TempDir Path folder;

  @Test
  void everyChoiceIsOfferedInBothForms() throws Exception {
    CommandLine root = Commands.all();
    List<CommandLine> commands = new ArrayList<>(root.getSubcommands().values());
    commands.add(root);
    for (CommandLine command : commands) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (option.completionCandidates() != null) {
          String line = command.getCommandSpec().qualifiedName() + " " + option.longestName();
          String choices = String.join(" ", option.completionCandidates());
          assertThat(offers(line + "=", WORD_BREAKS)).as(line).isEqualTo(choices);
          assertThat(offers(line + " ", WORD_BREAKS)).as(line).isEqualTo(choices);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "petitc --emit=to, tokens",
    "petitc --emit to, tokens",
    "petitc --emit=zebra, FILES",
    "petitc --emit=ast --runtime=e, embedded extern",
    "petitc --out-dir build --emit=to, tokens",
    "petitc --out-dir=b, FILES",
    "petitc run a.pt --engine=n, native",
    "petitc compare --color=never --ti, --timeout",
    "'petitc run --engine= ', FILES",
    "petitc --em, --emit",
    "petitc run fac, FILES",
    "petitc -o fac, FILES",
    "petitc ru, run",
    "petitc run, run"
  })
  void theTypedPrefixFiltersTheCompletions(String line, String expected) throws Exception {
    assertThat(offers(line, WORD_BREAKS)).isEqualTo(expected);
  }

  @Test
  void aShellThatKeepsTheWordWholeGetsWholeWords() throws Exception {
    assertThat(offers("petitc --runtime=e", " ")).isEqualTo("--runtime=embedded --runtime=extern");
    assertThat(offers("petitc --runtime=z", " ")).isEqualTo("FILES");
  }

  private String offers(String line, String wordBreaks) throws Exception {
    Path script = Files.writeString(folder.resolve("petitc.bash"), SCRIPT);
    ProcessBuilder bash =
        Processes.command(Tools.need("bash"), "-c", PRESS_TAB, "bash", script, line);
    bash.command().addAll(List.of(line.split(wordBreaks, -1)));
    Outcome outcome = Processes.run("", bash);
    assertThat(outcome.err()).isEmpty();
    return outcome.out().strip();
  }
}
