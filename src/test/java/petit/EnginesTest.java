package petit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static petit.testing.Cli.petitc;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.interpreter.Builtins;
import petit.compiler.interpreter.CallLimit;
import petit.compiler.interpreter.CallListener;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.Interpreter;
import petit.compiler.source.Source;
import petit.course.generator.Generator;
import petit.course.generator.GeneratorOption;
import petit.testing.Engines;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.TestPrograms;
import petit.testing.Tools;
import petit.vm.RegisterMachine;
import petit.vm.jvm.JvmEngine;

/** The faster engines do just what the reference interpreter does. */
class EnginesTest {
  private static final String INPUT = "3 -7 0 12 2147483647 -2147483648 5 1\n";

  @TempDir Path folder;

  private static Outcome agreed(String text, String input) {
    Outcome expected = Engines.run(Interpreter.engine(), text, input);
    for (Engine engine : List.of(RegisterMachine.engine(), new JvmEngine())) {
      assertThat(Engines.run(engine, text, input)).as(text).isEqualTo(expected);
    }
    return expected;
  }

  /** Only these two engines can stop after a number of calls. */
  private static Outcome agreed(String text, String input, int calls) {
    Outcome expected =
        Engines.run(Interpreter.engine(CallListener.NONE, new CallLimit(calls)), text, input);
    assertThat(Engines.run(RegisterMachine.engine(new CallLimit(calls)), text, input))
        .as(text)
        .isEqualTo(expected);
    return expected;
  }

  private static Outcome agreed(String text) {
    return agreed(text, INPUT);
  }

  @Test
  void onTheGoldenPrograms() throws Exception {
    for (Path golden : TestPrograms.endingIn(".out")) {
      Path input = TestPrograms.sibling(golden, ".in");
      String text = TestPrograms.textOf(TestPrograms.sibling(golden, ".pt"));
      // The reference would take minutes over the longest. GoldenTest runs those to their end.
      String given = Files.exists(input) ? Files.readString(input) : "";
      if (agreed(text, given, 300_000).status() != Engines.OUT_OF_CALLS) {
        agreed(text, given);
      }
    }
  }

  @Test
  void onRandomProgramsWithAndWithoutALimit() {
    for (int seed = 1; seed <= Tools.seeds(300); seed++) {
      String text =
          Generator.program(
              seed, EnumSet.complementOf(EnumSet.of(GeneratorOption.DEEP_TAIL_CALLS)));
      agreed(text);
      agreed(text, INPUT, seed % 40);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b, a, c",
        "c, a, b",
        "a, b, c",
        "b + c, if a then c else b, a * b",
        "a + 1, a + b, g(a, c)"
      })
  void whenATailCallShufflesItsParameters(String arguments) {
    assertThat(
            agreed(
                    """
                g(integer x, integer y) = write(x) + y
                f(integer a, integer b, integer c, integer n) = if n then f(%s, n - 1) else write(a) + write(b) + write(c)
                main(integer i) = f(1, 2, 3, 5)"""
                        .formatted(arguments))
                .status())
        .isZero();
  }

  @Test
  void whenRecursionGoesPastTheJvmsStackAndBack() {
    String text =
        """
        leaf(double x) = x / 3.0
        down(double x, integer n) = if n then leaf(x) + down(x + 1.0, n - 1) * .5 + if n - n / 50000 * 50000 then 0.0 else down(x, 3) else x
        main(integer i) = write(down(0.25, 100000)) + 1 / i""";
    assertThat(agreed(text).err()).isEqualTo("<stdin>:3:49: runtime error: division by zero\n");
  }

  /** The other tests would also pass if the program went to the register machine. */
  @Test
  void theJvmEngineRunsBytecode() {
    var program = Pipeline.analyze(Source.of("", "main(integer i) = read(0)")).value();
    InputStream in = new BrokenInputStream(() -> new IllegalStateException("a read"));
    Builtins builtins = new Builtins(in, OutputStream.nullOutputStream(), false);
    assertThatThrownBy(() -> new JvmEngine().run(program, builtins))
        .hasStackTraceContaining("PetitProgram.f0");
  }

  /** The options make HotSpot's optimising compiler, which the launcher turns off, do the work. */
  @Test
  void whenHotSpotOptimisesADoubleNegation() throws Exception {
    String text =
        """
        f(double x) = 1.0 / (0.0 - (0.0 - x))
        main(integer i) = write(f(if read(0) then 1.0 else (0.0 - 1.0) * 0.0))""";
    Outcome outcome =
        Processes.run(
            "0",
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:-TieredCompilation",
            "-Xcomp",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=compileonly,PetitProgram::*",
            "-cp",
            System.getProperty("java.class.path"),
            "petit.cli.Main",
            "run",
            "--engine=interpreter",
            Files.writeString(folder.resolve("a.pt"), text));
    assertThat(outcome.out()).isEqualTo("inf\n");
  }

  @Test
  void whenTheStackOverflows() {
    String text =
        "leaf(integer n) = n + 1\nrun(integer n, double x) = run(leaf(n), x) + 1\nmain(integer i) = write(7) + run(0, 1.0)";
    assertThat(agreed(text))
        .isEqualTo(new Outcome(70, "7\n", "runtime error: stack overflow in `run`\n"));
  }

  @ParameterizedTest
  @CsvSource({"integer, 1, 30", "double, 1.0, 30", "integer, 1, 110"})
  void aMillionCallsFitHoweverLargeEachIs(String type, String value, int count) {
    List<String> names = IntStream.range(0, count).mapToObj(i -> "p" + i).toList();
    String text =
        "f(integer n, %s) = if n then 1 + f(n - 1, %s) else 0\nmain(integer i) = write(f(1000000%s))"
            .formatted(
                type + " " + String.join(", " + type + " ", names),
                String.join(", ", names),
                (", " + value).repeat(count));
    assertThat(Engines.run(new JvmEngine(), text, "")).isEqualTo(Outcome.success("1000000\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {99, 300, 999, 5000})
  void whenAProgramIsTooLargeForAClassOrNearlySo(int size) {
    String parameters =
        IntStream.range(0, size).mapToObj(i -> "double p" + i).collect(joining(", "));
    String arguments = IntStream.range(0, size).mapToObj(i -> i + ".5").collect(joining(", "));
    assertThat(agreed("f(" + parameters + ") = p98\nmain(integer i) = write(f(" + arguments + "))"))
        .isEqualTo(Outcome.success("98.5\n"));
    assertThat(agreed("f(integer n) = " + "n / ".repeat(size) + "n\nmain(integer i) = f(1)"))
        .isEqualTo(new Outcome(1, "", ""));
    assertThat(agreed("main(integer i) = " + "get(".repeat(2 * size) + "1" + ")".repeat(2 * size)))
        .isEqualTo(Outcome.success(""));
    String chain =
        IntStream.range(0, size)
            .mapToObj(i -> "f" + (i + 1) + "(double x) = f" + i + "(x) + " + i + ".25\n")
            .collect(joining());
    assertThat(
            agreed("f0(double x) = x\n" + chain + "main(integer i) = write(f" + size + "(0.0))")
                .status())
        .isZero();
  }

  @Test
  void eachOfManyExpressionsGetsItsOwnValue() {
    for (int count : new int[] {3, 2500}) { // A JVM class has room for fewer than the second.
      String text =
          IntStream.range(0, count)
              .mapToObj(i -> i % 2 == 0 ? i + " * 1" : i + ".5")
              .collect(joining(","));
      assertThat(petitc().run("eval", text).out().lines())
          .containsExactly(text.replace(" * 1", "").split(",", -1));
    }
  }
}
