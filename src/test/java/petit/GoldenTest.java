package petit;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.TestPrograms;
import petit.testing.Tools;

/**
 * Compares petitc with the golden files in test-programs. A golden file's extension says what it
 * holds. To add a test, add a program and an empty golden file, and run with -Dgolden.rewrite.
 */
@Execution(ExecutionMode.CONCURRENT)
class GoldenTest {
  private static final boolean REWRITE = System.getProperty("golden.rewrite") != null;

  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          entry(".tokens", "-l"),
          entry(".comments", "--emit=comments"),
          entry(".ast", "-t"),
          entry(".formatted", "fmt"),
          entry(".parse", "--emit=parse --error-format=tutorial"),
          entry(".symbols", "-s"),
          entry(".ll", "-O0"),
          entry(".O2.ll", "-O2"),
          entry(".g.ll", "-g"),
          entry(".extern.ll", "--runtime=extern"),
          entry(".unchecked.ll", "--unchecked --runtime=extern"),
          entry(".passes", "-O2 --emit=passes"),
          entry(".dot", "--emit=dot"),
          entry(".diagnostics", "--check"),
          entry(".json", "--check --error-format=json"),
          entry(".tutorial", "--check --error-format=tutorial"),
          entry(".out", "run -w --engine=interpreter"));

  @TempDir static Path temporary;

  @TestFactory
  Stream<DynamicTest> goldenFiles() throws IOException {
    return endingIn("").stream()
        .filter(file -> !List.of(".pt", ".in", ".err", ".status").contains(extension(file)))
        .map(golden -> dynamicTest(golden.toString(), () -> compare(golden)));
  }

  private static void compare(Path golden) throws IOException {
    assertThat(OPTIONS).containsKey(extension(golden));
    String options = OPTIONS.get(extension(golden));
    Path program = sibling(golden, ".pt");
    Outcome outcome =
        options.equals("fmt") // Given a file, it would rewrite it.
            ? petitc().input(Files.readAllBytes(program)).run(options)
            : petitc().input(input(golden)).run((Object[]) (options + " " + program).split(" "));
    String actual = outcome.transcript();
    if (extension(golden).equals(".out")) { // `petitc test --update` rewrites these.
      assertThat(outcome).isEqualTo(TestPrograms.expectedRun(golden));
      return;
    } else if (REWRITE) {
      Files.writeString(golden, actual);
    }
    assertThat(actual).as("petitc " + options + " " + program).isEqualTo(Files.readString(golden));
  }

  /** A way to turn a program into a command. */
  private interface Way {
    Object[] prepare(Path program, Path folder) throws Exception;
  }

  @TestFactory
  Stream<DynamicTest> programsUnderLli() throws IOException {
    return programs(
        (program, folder) -> new Object[] {Tools.need("lli"), ir(program, folder, "-O0")});
  }

  @TestFactory
  Stream<DynamicTest> programsThroughLlc() throws IOException {
    return Stream.concat(throughLlc("-O0"), throughLlc("-O2"));
  }

  @TestFactory
  Stream<DynamicTest> programsThatOnlyDeclareTheBuiltIns() throws IOException {
    return throughLlc("--runtime=extern");
  }

  private static Stream<DynamicTest> throughLlc(String option) throws IOException {
    return programs(
        (program, folder) -> {
          Processes.check(
              Tools.need("llc"), ir(program, folder, option), "-o", folder.resolve("p.s"));
          Processes.check(
              Tools.need("cc"),
              folder.resolve("p.s"),
              runtime("cc", "-O0"),
              "-o",
              folder.resolve("p"));
          return new Object[] {folder.resolve("p")};
        });
  }

  @TestFactory
  Stream<DynamicTest> programsThroughClang() throws IOException {
    return programs(
        (program, folder) -> {
          Path module = ir(program, folder, "-O0");
          Processes.check(
              Tools.need("clang"),
              "-w",
              "-O2",
              module,
              runtime("clang", "-O2"),
              "-o",
              folder.resolve("p"));
          return new Object[] {folder.resolve("p")};
        });
  }

  @TestFactory
  Stream<DynamicTest> programsBuilt() throws IOException {
    return programs(
        (program, folder) -> {
          Tools.need("clang");
          assertThat(petitc().run("build", "-w", program, "-o", folder.resolve("p")))
              .isEqualTo(Outcome.success(""));
          return new Object[] {folder.resolve("p")};
        });
  }

  @TestFactory
  Stream<DynamicTest> everyProgramHasAGoldenFile() throws IOException {
    return endingIn(".pt").stream()
        .map(
            program ->
                dynamicTest(
                    program.toString(),
                    () ->
                        assertThat(OPTIONS.keySet())
                            .anyMatch(kind -> Files.exists(sibling(program, kind)))));
  }

  private static Stream<DynamicTest> programs(Way way) throws IOException {
    return endingIn(".out").stream()
        .map(golden -> dynamicTest(golden.toString(), () -> run(golden, way)));
  }

  private static void run(Path golden, Way way) throws Exception {
    assumeTrue(!REWRITE, "the golden files are being rewritten");
    Object[] command =
        way.prepare(sibling(golden, ".pt"), Files.createTempDirectory(temporary, ""));
    assertThat(Processes.run(input(golden), command))
        .as(golden.toString())
        .isEqualTo(TestPrograms.expectedRun(golden));
  }

  /** io.c, compiled once by each compiler. */
  private static synchronized Path runtime(String compiler, String level) throws Exception {
    Path object = temporary.resolve(compiler + ".o");
    if (!Files.exists(object)) {
      Processes.check(Tools.need(compiler), level, "-c", "io.c", "-o", object);
    }
    return object;
  }

  private static Path ir(Path program, Path folder, String option) {
    Path module = folder.resolve("p.ll");
    assertThat(petitc().run("-w", option, program, "-o", module)).isEqualTo(Outcome.success(""));
    return module;
  }

  private static String input(Path golden) throws IOException {
    Path file = sibling(golden, ".in");
    return Files.exists(file) ? Files.readString(file) : "";
  }
}
