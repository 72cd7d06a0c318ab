package petit.compiler.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static petit.testing.Cli.petitc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.interpreter.Engine;
import petit.compiler.interpreter.Interpreter;
import petit.files.Folders;
import petit.testing.Engines;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;
import petit.vm.RegisterMachine;
import petit.vm.jvm.JvmEngine;

/**
 * Whatever our passes and LLVM's do to a function, it gives the reference interpreter's results.
 * Each seed is one {@link DenseProgram}. LLVM may move an instruction to where its flag is no
 * longer true, so our IR has no flags such as {@code exact} or {@code nsw}. {@code -DfirstSeed=N}
 * starts at another seed.
 */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class OptimizerTest {
  @TempDir static Path temporary;

  @BeforeAll
  static void compileTheRuntime() throws Exception {
    Processes.check(Tools.need("clang"), "-O2", "-c", "io.c", "-o", temporary.resolve("io.o"));
    Tools.need("opt");
    Tools.need("llc");
    Tools.need("lli");
  }

  @Test
  void everyWayToRunAgrees() {
    int first = Integer.getInteger("firstSeed", 1);
    List<String> differences =
        IntStream.range(first, first + Tools.seeds(15))
            .parallel()
            .mapToObj(seed -> differences(seed, UnaryOperator.identity()))
            .flatMap(List::stream)
            .toList();
    assertThat(differences).isEmpty();
  }

  /** Each fault is planted in the IR that the pass leads to. */
  @ParameterizedTest
  @EnumSource
  void aFaultInAPassIsFound(Pass pass) {
    assertFound(
        ir ->
            switch (pass) {
              case REMAINDERS -> ir.replaceAll("(\\d = )srem", "$1urem");
              case EXACT_DIVISIONS -> ir.replace("= ashr", "= lshr");
              case TAIL_LOOPS -> ir.replace("[ %b.first", "[ %a.first");
              case PRIVATE_MEMORY ->
                  ir.replaceAll("(?s)(internal i32 @_get.*?)icmp ult", "$1icmp slt");
              // The cache forgets the second argument.
              case CACHING ->
                  ir.replaceAll("(cache\\.\\w+\\(i32 \\d+, double %\\w+, double )%\\w+", "$10.0");
              // A call from one copy to the next swaps two arguments.
              case SELF_INLINING ->
                  ir.replaceAll("(call \\w+ @_f0\\.1\\([^,]+), ([^,]+), ([^,)]+)", "$1, $3, $2");
            });
  }

  /** The flag is true where it stands, but LLVM 14 moves the division above the test. */
  @Test
  void anExactFlagUnderItsTestIsFound() throws Exception {
    assumeTrue(
        Processes.run("", Tools.need("opt"), "--version").out().contains("version 14"),
        "only LLVM 14 is known to get this wrong");
    String remainderTest = "= srem (i32 %\\w+, \\d+\n).*icmp.*\n.*label %(else\\.\\d+)\n";
    String division = "(?:  .*\n|then.*\n)*\\3:\n  %\\d+ = sdiv )(?=\\2)";
    assertFound(ir -> ir.replaceAll("(" + remainderTest + division, "$1exact "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O1", "-O2", "-O3"})
  void aRemainderIsRightBesideItsDivision(String level) throws Exception {
    String text =
        """
        f(integer n) = if n - n / 10 * 10 then n - n / 10 * 10 else write(n / 10)
        main(integer i) = write(f(read(0)))""";
    assertThat(throughLlvm(petitc().input(text).run(level).out(), "1234").values())
        .containsOnly(Outcome.success("4\n"));
  }

  /**
   * The functions' numbers differ by 79. If a hash added number and argument, {@code fib} would
   * always push out the result that {@code g} needs next, and this would run for years.
   */
  @Test
  void twoCachedFunctionsDoNotShareRows() {
    String text =
        """
        fib(integer n) = if n then if n - 1 then fib(n - 1) + fib(n - 2) else 1 else 0
        g(integer n) = if n then if n - 1 then g(n - 1) + g(n - 2) + fib(n + 78) * 0 else 1 else 0
        main(integer i) = write(g(read(0)))""";
    assertThat(throughLlvm(petitc().input(text).run("-O2").out(), "90").values())
        .containsOnly(Outcome.success((int) 2880067194370816120L + "\n"));
  }

  /** Such a flag makes a promise that LLVM may carry to a place where it is false. */
  @Test
  void noInstructionHasAFlag() {
    assertThat(petitc().input(DenseProgram.of(2).text()).run("-O3").out().replaceAll(";.*", ""))
        .contains("@_get", "@petit.cache", "srem")
        .doesNotContainPattern("\\b(exact|nsw|nuw|inbounds|fast|nnan|ninf|nsz|fptosi|undef)\\b");
  }

  private static void assertFound(UnaryOperator<String> fault) {
    assertThat(IntStream.rangeClosed(1, 4).anyMatch(seed -> !differences(seed, fault).isEmpty()))
        .isTrue();
  }

  /** A line for each way to run the program that differs from the reference interpreter. */
  private static List<String> differences(int seed, UnaryOperator<String> fault) {
    DenseProgram program = DenseProgram.of(seed);
    String level = seed % 10 == 0 ? "-O0" : seed % 5 == 0 ? "-O1" : "-O2";
    String ir = petitc().input(program.text()).run(level).out();
    Outcome expected = run(Interpreter.engine(), program);
    Map<String, Outcome> outcomes = throughLlvm(fault.apply(ir), program.input());
    outcomes.put("the register machine", run(RegisterMachine.engine(), program));
    outcomes.put("JVM bytecode", run(new JvmEngine(), program));
    return outcomes.entrySet().stream()
        .filter(way -> !way.getValue().equals(expected))
        .map(
            way ->
                "seed %d at %s, %s: %s"
                    .formatted(
                        seed, level, way.getKey(), firstWrongFunction(program, way.getValue())))
        .toList();
  }

  private static Outcome run(Engine engine, DenseProgram program) {
    return Engines.run(engine, program.text(), program.input());
  }

  /** Runs the program again with a mark before each call, to see whose output is wrong. */
  private static String firstWrongFunction(DenseProgram program, Outcome actual) {
    String marked = program.text().replaceAll("write\\(f(\\d+)\\(", "write(0.0 - $1.0078125) + $0");
    var lines = actual.out().lines().iterator();
    String number = "0";
    for (String right :
        run(Interpreter.engine(), new DenseProgram(marked, program.input()))
            .out()
            .lines()
            .toList()) {
      if (right.endsWith(".0078125")) {
        number = right.substring(1, right.indexOf('.'));
      } else if (!lines.hasNext() || !lines.next().equals(right)) {
        return program.text().replaceFirst("(?s)(?:^|.*\n)(f" + number + "\\([^\n]*).*", "$1");
      }
    }
    return "it ends with status " + actual.status() + " and " + actual.err();
  }

  private static Map<String, Outcome> throughLlvm(String ir, String input) {
    try {
      Path folder = Files.createTempDirectory(temporary, "");
      Path module = Files.writeString(folder.resolve("p.ll"), ir);
      Path optimised = folder.resolve("p.bc");
      Path object = folder.resolve("p.o");
      Path runtime = temporary.resolve("io.o");
      Path executable = folder.resolve("p");
      Map<String, Outcome> outcomes = new LinkedHashMap<>();
      outcomes.put("lli", Processes.run(input, Tools.need("lli"), module));

      Processes.check(Tools.need("clang"), "-w", "-O2", module, runtime, "-o", executable);
      outcomes.put("clang", Processes.run(input, executable));

      Processes.check(Tools.need("opt"), "-O2", module, "-o", optimised);
      Processes.check(
          Tools.need("llc"), "-relocation-model=pic", "-filetype=obj", optimised, "-o", object);
      Processes.check(Tools.need("cc"), object, runtime, "-o", executable);
      outcomes.put("opt and llc", Processes.run(input, executable));
      Folders.delete(folder);
      return outcomes;
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "e / 2, e/2, false",
    "e / 2, e - e / 2, true",
    "e / m, e / m, true",
    "half(e) / 1, half(e) / 1, false",
    "e - 1, e - 1, true"
  })
  void aCallThatLlvmMakesOnceIsNeitherCachedNorInlined(String one, String other, boolean isCached) {
    String text =
        "half(integer n) = n / 2\nf(integer e, integer m) = if e / 2 then f(%s, m) * f(%s, m) else 3\nmain(integer i) = f(read(0), 2)"
            .formatted(one, other);
    String ir = petitc().input(text).run("-O2").out();
    assertThat(List.of(ir.contains("@petit.cache"), ir.contains("@_f.1("))).containsOnly(isCached);
  }

  /** The program's end prints whether the cache of {@code fib} is off. */
  @ParameterizedTest
  @CsvSource({"3, 1", "30, 0"})
  void theCacheStaysOnOnlyWhileItSavesMoreThanItCosts(int size, int isOff) {
    String text =
        """
      fib(integer n) = if n / 2 then fib(n - 1) + fib(n - 2) else n
      loop(integer k, integer n) = if k then loop(k - 1, n + fib(n) * 0) else 0
      main(integer i) = loop(200000, read(0)) + write(777)""";
    String ir =
        petitc()
            .input(text)
            .run("-O2")
            .out()
            .replaceFirst(
                "(%\\d+ = call i32 @_write\\(i32 )777",
                "%off = call i32 @petit.cache.off(i32 1)\n$1%off");
    assertThat(throughLlvm(ir, "" + size).values()).containsOnly(Outcome.success(isOff + "\n"));
  }

  @Test
  void aDifferentCallInOneBranchIsCached() {
    String text =
        "f(integer n) = if n then (if n - 7 then f(n / 2) else f(n - 1)) + f(n / 2) else 1\nmain(integer i) = f(read(0))";
    assertThat(petitc().input(text).run("-O2").out()).contains("@petit.cache");
  }
}
