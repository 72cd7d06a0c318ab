package petit.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import petit.compiler.diagnostic.ErrorCode;
import petit.testing.Outcome;
import petit.testing.TestPrograms;

class ExplainTest {
  @ParameterizedTest
  @EnumSource(ErrorCode.class)
  void theWrongExampleIsWrongAndTheRepairIsRight(ErrorCode code) {
    String page = petitc().run("explain", code).out();
    String[] parts = page.split("(?m)^(?=Wrong|Repaired)", -1);
    assertThat(parts).hasSize(3);

    Outcome wrong = petitc().input(example(parts[1])).run("--check", "--error-format=json");
    assertThat(wrong.err().lines())
        .isNotEmpty()
        .allMatch(line -> line.contains("\"code\":\"" + code + "\""));

    Outcome repaired =
        petitc().input(example(parts[2])).run(parts[2].contains("`petitc -l`") ? "-l" : "--check");
    assertThat(repaired.err()).isEmpty();
    assertThat(repaired.status()).isZero();
  }

  private static String example(String part) {
    return part.lines()
        .filter(line -> line.startsWith("    "))
        .collect(joining("\n"))
        .replace("<U+00A0>", "\u00A0")
        .replace("...", "n + ".repeat(60_000) + "n");
  }

  @ParameterizedTest
  @EnumSource(value = ErrorCode.class, mode = EnumSource.Mode.EXCLUDE, names = "LIMIT_EXCEEDED")
  void everyCodeHasGoldenFiles(ErrorCode code) {
    assertThat(TestPrograms.FOLDER.resolve("diagnostics/" + code)).isNotEmptyDirectory();
  }

  @Test
  void withoutACodeItListsThemAll() {
    assertThat(
            petitc().run("explain").out().lines().map(line -> line.substring(0, line.indexOf(' '))))
        .containsExactlyElementsOf(Stream.of(ErrorCode.values()).map(ErrorCode::toString).toList());
  }

  @Test
  void aMisspeltCodeGetsAGuess() {
    assertThat(petitc().run("explain", "sintax"))
        .isEqualTo(
            new Outcome(
                2, "", "petitc: error: there is no code `sintax`; did you mean `syntax`?\n"));
  }
}
