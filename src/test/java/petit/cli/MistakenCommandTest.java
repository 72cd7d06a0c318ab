package petit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.host.ExitStatus;
import petit.testing.Outcome;
import petit.testing.Processes;

class MistakenCommandTest {
  @ParameterizedTest
  @CsvSource({
    "rnu a.pt, petitc run",
    "ru a.pt, petitc run",
    "Run a.pt, petitc run",
    "rnu -O2 a.pt, petitc run",
    "-O2 rnu a.pt, petitc run",
    "rnu --check a.pt, petitc run",
    "rnu --engine=native a.pt, petitc run",
    "--engine=native rnu a.pt, petitc run",
    "--engine=native run a.pt, put the command first: petitc run",
    "-O2 run a.pt, put the command first: petitc run",
    "biuld a.pt -o a, petitc build",
    "evla a.pt, petitc eval",
    "expalin syntax, petitc explain",
    "comapre --compiler ./mine, petitc compare",
    "garde submissions, petitc grade",
    "gen --seed 7, petitc generate",
    "compile a.pt, petitc FILE",
    "check a.pt, petitc --check",
    "help run, petitc --help",
    "run a.pt 12, echo 12 | petitc run",
    "compare tree.c, type `petitc compare` in its folder"
  })
  void aMisspeltCommandGetsASuggestion(String line, String advice) {
    Outcome outcome = run(line);
    assertThat(outcome.err()).contains(advice);
    assertThat(outcome.status()).isEqualTo(ExitStatus.USAGE);
  }

  @ParameterizedTest
  @CsvSource({"rnu, petitc run", "help, petitc --help", "version, petitc --version"})
  void aSingleWordIsReportedAsAMissingFile(String word, String advice) {
    Outcome outcome = run(word);
    assertThat(outcome.err()).contains("cannot read " + word + ": no such file", advice);
    assertThat(outcome.status()).isEqualTo(ExitStatus.ENVIRONMENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"generate.pt", "compare.pt a.pt", "./run", "zebra a.pt", "--zebra"})
  void otherMistakesGetNoSuchAdvice(String line) {
    assertThat(run(line).err()).isNotEmpty().doesNotContain("did you mean");
  }

  @Test
  void aFileIsNeverTakenForACommand(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("rnu"), "main(integer i) = 0\n");
    Files.writeString(folder.resolve("a.pt"), "main(integer i) = 0\n");
    assertThat(runIn(folder, "--check", "rnu")).isEqualTo(Outcome.success(""));
    assertThat(runIn(folder, "rnu", "a.pt").err()).contains("several files");
    assertThat(runIn(folder, "rnu", "--engine=native").err()).contains("Unknown option");
  }

  private static Outcome run(String line) {
    return petitc().run((Object[]) line.split(" ", -1));
  }

  /** Only a new process can have another working directory. */
  private static Outcome runIn(Path folder, String first, String second) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    return Processes.run(
        "",
        Processes.command(java, "-cp", classes, Main.class.getName(), first, second)
            .directory(folder.toFile()));
  }
}
