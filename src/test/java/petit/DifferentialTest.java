package petit;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.testing.HardDoubles;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/**
 * The interpreter, lli at -O0 and a native build at -O2 agree on random programs: for odd seeds
 * those of {@code petitc generate}, and for even seeds ones with corner cases too. -Dseeds=10000
 * tries more of them.
 */
@Tag("slow")
class DifferentialTest {
  private static final String INPUT = "3 -7 0 12 2147483647 -2147483648 5 1\n";

  @TempDir Path folder;

  @BeforeEach
  void compileTheRuntime() throws Exception {
    Processes.check(Tools.need("clang"), "-O2", "-c", "io.c", "-o", folder.resolve("io.o"));
  }

  @Test
  void allEnginesAgree() throws Exception {
    Path lli = Tools.need("lli");
    List<String> disagreements =
        IntStream.rangeClosed(1, Tools.seeds(200))
            .parallel()
            .mapToObj(seed -> disagreement(seed, lli, UnaryOperator.identity()))
            .flatMap(Optional::stream)
            .toList();
    assertThat(disagreements)
        .withFailMessage(() -> disagreements.size() + " seeds disagree; " + disagreements.get(0))
        .isEmpty();
  }

  @Test
  void theInterpreterPrintsDoublesAsTheCLibraryDoes() throws Exception {
    Path program = Files.writeString(folder.resolve("p.pt"), HardDoubles.program());
    Path module = Files.writeString(folder.resolve("p.ll"), compile("-O0", program));
    assertThat(petitc().run("run", "--engine=interpreter", program))
        .isEqualTo(Processes.run("", Tools.need("lli"), module));
  }

  /** The comparison is worth only what it can notice. */
  @ParameterizedTest
  @CsvSource({
    "fcmp une, fcmp one",
    "add i32, add nsw i32",
    "sub i32, sub nsw i32",
    "mul i32, mul nsw i32"
  })
  void aPlantedFaultIsNoticed(String right, String wrong) throws Exception {
    Path lli = Tools.need("lli");
    // The emitter numbers its values. Those of the runtime have names, and stay as they are.
    UnaryOperator<String> fault = ir -> ir.replaceAll("(%[a-z.]*\\d+ = )" + right, "$1" + wrong);
    Optional<String> first =
        IntStream.of(2, 4, 6, 8, 10)
            .mapToObj(seed -> disagreement(seed, lli, fault))
            .flatMap(Optional::stream)
            .findFirst();
    assertThat(first).isPresent();
    assertThat(first.orElseThrow())
        .containsAnyOf("[lli]", "[native]")
        .as("a wrong result, not a module that LLVM rejects")
        .doesNotContain(".ll:");
  }

  private static String program(int seed) {
    return seed % 2 == 0
        ? Generator.program(seed, EnumSet.allOf(GeneratorOption.class))
        : petitc().run("generate", "--seed", seed).out();
  }

  private static String compile(String level, Path program) {
    Outcome compiled = petitc().run("-w", level, program);
    assertThat(compiled).isEqualTo(Outcome.success(compiled.out()));
    return compiled.out();
  }

  private Optional<String> disagreement(int seed, Path lli, UnaryOperator<String> fault) {
    String text = program(seed);
    Path program = folder.resolve(seed + ".pt");
    Path module = folder.resolve(seed + ".ll");
    Path executable = folder.resolve(seed + ".exe");
    try {
      Files.writeString(program, text);
      Outcome expected = petitc().input(INPUT).run("run", "-w", "--engine=interpreter", program);
      Files.writeString(module, fault.apply(compile("-O0", program)));
      assertThat(Processes.run(INPUT, lli, module)).as("lli").isEqualTo(expected);
      Files.writeString(module, fault.apply(compile("-O2", program)));
      Processes.check(
          Tools.need("clang"), "-w", "-O2", module, folder.resolve("io.o"), "-o", executable);
      assertThat(Processes.run(INPUT, executable)).as("native").isEqualTo(expected);
      List.of(program, module, executable).forEach(file -> file.toFile().delete());
      return Optional.empty();
    } catch (Exception | AssertionError e) {
      return Optional.of("seed " + seed + ": " + e.getMessage() + "\n" + text);
    }
  }
}
