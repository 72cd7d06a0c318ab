package petit.compiler.llvm;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.testing.Processes;
import petit.testing.Tools;

/** {@code --emit=tutorial}. */
class TutorialEmitterTest {
  @TempDir Path folder;

  @Test
  void aNestedIfHasLabelsAndASlotOfItsOwn() {
    assertThat(
            petitc()
                .input("f(integer n) = if n then if 1 then 2 else 3 else f(n)")
                .run("-w", "--emit=tutorial")
                .out()
                .lines()
                .filter(it -> it.matches("L.*|.*(?:alloca|store|load).*")))
        .containsExactly(
            "  %1 = alloca i32",
            "L1then:",
            "  %4 = alloca i32",
            "L2then:",
            "  store i32 %7, i32* %4",
            "L2else:",
            "  store i32 %8, i32* %4",
            "L2end:",
            "  %9 = load i32, i32* %4",
            "  store i32 %9, i32* %1",
            "L1else:",
            "  store i32 %11, i32* %1",
            "L1end:",
            "  %12 = load i32, i32* %1");
  }

  @Test
  void linkedWithTheRuntimeItAgreesWithTheInterpreter() throws Exception {
    Processes.check(Tools.need("clang"), "-c", "io.c", "-o", folder.resolve("io.o"));
    List<String> programs =
        new ArrayList<>(
            List.of(
                "get(double L1then) = if L1then then 1.0 / L1then else 1.0 / L1then\nexit(integer entry) = entry\nmain(integer i) = write(get(0.0 * (0.0 - 1.0))) + write(read(0.0)) + exit(3)"));
    // As in the tutorial, a division is not checked, and a tail call takes stack.
    Set<GeneratorOption> options =
        EnumSet.complementOf(
            EnumSet.of(
                GeneratorOption.UNSPECIFIED_BEHAVIOUR,
                GeneratorOption.CORNER_CASES,
                GeneratorOption.DEEP_TAIL_CALLS));
    IntStream.range(0, Tools.seeds(50))
        .forEach(seed -> programs.add(Generator.program(seed, options)));
    String input = "3 -7 0 12 5 1\n";
    for (String text : programs) {
      Path source = Files.writeString(folder.resolve("p.pt"), text);
      Path module =
          Files.writeString(folder.resolve("p.ll"), petitc().run("--emit=tutorial", source).out());
      Processes.check(
          Tools.need("clang"), "-w", module, folder.resolve("io.o"), "-o", folder.resolve("p"));
      assertThat(Processes.run(input, folder.resolve("p")))
          .as(text)
          .isEqualTo(petitc().input(input).run("run", "-w", "--backtrace", source));
    }
  }

  @Test
  void factorialHasTheInstructionsOfTheTutorialsListing() {
    String ir =
        petitc().input("f(integer n) = if n then n * f(n - 1) else 1").run("--emit=tutorial").out();
    assertThat(
            ir.lines()
                .dropWhile(it -> !it.startsWith("define"))
                .map(it -> it.strip().replaceFirst("^%\\d+ = ", "").split(" ", 2)[0])
                .collect(Collectors.joining(" ")))
        .startsWith(
            "define alloca add icmp br L1then: add add add sub call mul store br L1else: add store br L1end: load ret }");
  }
}
