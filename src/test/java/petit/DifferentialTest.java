package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/**
 * The interpreter, lli at -O0 and a native build at -O2 agree on the programs of {@code petitc
 * generate}. -Dseeds=10000 tries more of them.
 */
class DifferentialTest {
  private static final String INPUT = "3 -7 0 12 2147483647 -2147483648 5 1\n";

  @TempDir Path folder;

  @Test
  void allEnginesAgree() throws Exception {
    Path lli = Tools.need("lli");
    Processes.check(Tools.need("clang"), "-O2", "-c", "io.c", "-o", folder.resolve("io.o"));
    List<String> disagreements =
        IntStream.rangeClosed(1, Integer.getInteger("seeds", 200))
            .parallel()
            .mapToObj(seed -> disagreement(seed, lli))
            .flatMap(Optional::stream)
            .toList();
    assertThat(disagreements)
        .withFailMessage(() -> disagreements.size() + " seeds disagree; " + disagreements.get(0))
        .isEmpty();
  }

  private Optional<String> disagreement(int seed, Path lli) {
    Path program = folder.resolve(seed + ".pt");
    Path module = folder.resolve(seed + ".ll");
    Path executable = folder.resolve(seed + ".exe");
    try {
      assertThat(petitc().run("generate", "--seed", seed, "-o", program).status()).isZero();
      Outcome expected = petitc().input(INPUT).run("run", "--engine=interpreter", program);
      assertThat(petitc().run("-O0", program, "-o", module)).isEqualTo(Outcome.success(""));
      assertThat(Processes.run(INPUT, lli, module)).as("lli").isEqualTo(expected);
      assertThat(petitc().run("-O2", program, "-o", module)).isEqualTo(Outcome.success(""));
      Processes.check(
          Tools.need("clang"), "-w", "-O2", module, folder.resolve("io.o"), "-o", executable);
      assertThat(Processes.run(INPUT, executable)).as("native").isEqualTo(expected);
      List.of(program, module, executable).forEach(file -> file.toFile().delete());
      return Optional.empty();
    } catch (Exception | AssertionError e) {
      return Optional.of("seed " + seed + ": " + e.getMessage());
    }
  }
}
