package petit.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** Default runs of {@code petitc compare} on student.c, with and without faults. */
class StudentCompilerTest {
  @TempDir static Path folder;

  private static Outcome compare(String fault, Object... more) throws Exception {
    Tools.need("llc");
    Path student = folder.resolve("student");
    if (!Files.exists(student)) {
      Processes.check(
          Tools.need("cc"), "-Wall", "-Wextra", "src/test/resources/student.c", "-o", student);
    }
    return petitc()
        .run(
            Stream.concat(
                    Stream.of("compare", "--compiler", "'" + student + "' " + fault),
                    Stream.of(more))
                .toArray());
  }

  @Test
  void aCorrectSolutionPasses() throws Exception {
    Outcome outcome = compare("", "--random", 70);
    assertThat(outcome.out()).doesNotContain("FAILED").containsPattern("total +(\\d{3})/\\1\n$");
    assertThat(outcome.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "unsigned, arithmetic: the compiled program gave a wrong result",
    "backwards, effects: the compiled program gave a wrong result",
    "positive-only, if: the compiled program gave a wrong result",
    "both-branches, if: the compiled program gave a wrong result",
    "repeated-labels, if: LLVM refused the module",
    "hang, if: the compiler did not finish in time",
    "lenient, errors: an invalid program was accepted"
  })
  void aFaultIsCaughtAndShrunk(String fault, String headline) throws Exception {
    Outcome outcome = compare(fault);
    assertThat(outcome.status()).isEqualTo(1);
    String firstFailure = outcome.out().split("\n\n", -1)[1];
    assertThat(firstFailure)
        .startsWith(headline)
        .containsPattern("  program:  .{1,80}\n( {12}.{1,80}\n)?  (input|expected):");
  }

  @Test
  void aLongProgramShrinksToItsFault() throws Exception {
    Path file = folder.resolve("long.pt");
    Files.writeString(
        file,
        """
        square(integer n) = n * n
        mean(integer unused, integer a, integer b) = (a + b) / 2
        count(integer n) = if n then write(square(n)) + count(n - 1) else 0
        main(integer i) = count(3) + write(mean(square(5), 0 - 30, 4))
        """);
    assertThat(compare("unsigned", "--features", "none", file).out())
        .containsPattern("  program:  main\\(integer i\\) = .{1,24}\n  expected:")
        .endsWith(file + ": the compiled program gave a wrong result\n");
  }

  @Test
  void ownFilesReadTheirInput() throws Exception {
    Files.writeString(folder.resolve("halve.pt"), "main(integer i) = write(read(0) / 2)");
    Files.writeString(folder.resolve("halve.in"), "-8");
    assertThat(compare("unsigned", "--features=none", folder.resolve("halve.pt")).out())
        .contains("  input:    -8\n  expected: -4\n");
  }

  @Test
  void optInFeaturesAskForMore() throws Exception {
    assertThat(compare("", "--features", "literals,memory", "--random", 0).out())
        .containsPattern("literals .* ok\nmemory .* FAILED\n")
        .contains("memory: LLVM refused the module", "Error: bad call");
  }
}
