package petit.course.golden;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.work.CompilerUnderTest;
import petit.course.work.TestHarness;
import petit.driver.CompileOptions;
import petit.driver.Driver;
import petit.driver.Reporter;
import petit.driver.WarningMode;
import petit.files.SourceReader;
import petit.host.ExitStatus;
import petit.process.RunResult;
import petit.process.Workspace;
import petit.toolchain.Toolchain;
import petit.view.ErrorFormat;

/**
 * Runs Petit programs with petitc itself, as {@code petitc run} does. It builds each program once.
 * Several threads may share it.
 */
public final class PetitPrograms {
  /** Runs a prepared program on an input. */
  private interface Runner extends IOFunction<byte[], RunResult> {}

  private final TestHarness harness;
  private final Duration limit;

  /** A lock for each source, so that its cases wait for one build. */
  private final Map<Path, Object> locks = new ConcurrentHashMap<>();

  private final Map<Path, Runner> prepared = new ConcurrentHashMap<>();

  PetitPrograms(CompilerUnderTest compiler) {
    this.harness = compiler.harness();
    this.limit = compiler.limit();
  }

  /**
   * A program that does not compile gives a run with status 1, and the first line of each error.
   */
  RunResult run(GoldenCase test) throws IOException {
    Runner runner;
    synchronized (locks.computeIfAbsent(test.source(), any -> new Object())) {
      runner =
          prepared.containsKey(test.source())
              ? prepared.get(test.source())
              : prepare(test.source());
      prepared.put(test.source(), runner);
    }
    return runner.apply(test.programInput());
  }

  private Runner prepare(Path file) throws IOException {
    String name = file.toFile().getName(); // An error must read the same from any folder.
    byte[] bytes = Files.readAllBytes(file);
    Source source;
    try {
      source = SourceReader.read(name, new ByteArrayInputStream(bytes)).source();
    } catch (IOException notText) {
      return failing(name + ": error: " + notText.getMessage() + "\n");
    }
    StageResult<CheckedProgram> checked = WarningMode.HIDE.applyTo(Driver.analyze(source));
    if (checked.hasErrors() || checked.value().main() == null) {
      List<Diagnostic> errors =
          checked.hasErrors()
              ? checked.diagnostics()
              : List.of(Reporter.missingMain(checked.value()));
      return failing(
          errors.stream()
              .map(it -> ErrorFormat.HUMAN.render(it, source, false).split("\n", 2)[0] + "\n")
              .collect(joining()));
    }
    Path folder = harness.workspace().newFolder();
    Toolchain tools = Toolchain.find(harness.tools());
    if (tools == null) {
      harness.workspace().write(folder.resolve(name), bytes);
      return input -> harness.supervisor().run(interpreter(name), folder, input, limit).asProgram();
    }
    try (Workspace own = new Workspace(harness.tools().environment())) {
      Path built = tools.build(checked.value(), CompileOptions.NATIVE, own);
      Files.move(built, folder.resolve(built.getFileName()));
    }
    return input ->
        new ModuleBuilder(harness, folder).run("", input, GoldenRunner.STACK_BYTES, limit);
  }

  private static Runner failing(String errors) {
    return any -> RunResult.of(ExitStatus.ERRORS, new byte[0], errors, Duration.ZERO);
  }

  /**
   * The interpreter runs in another Java process, because a thread cannot be stopped at a limit.
   */
  private static List<String> interpreter(String name) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(it -> new File(it).getAbsolutePath())
            .collect(joining(File.pathSeparator));
    // With any of these variables, Java would print a line on standard error.
    String script =
        "unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; LC_ALL=C.UTF-8 exec \"$@\"";
    return List.of(
        "/bin/sh",
        "-c",
        script,
        "sh",
        java,
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        classes,
        "petit.cli.Main",
        "run",
        "-w",
        "--engine=interpreter",
        "--",
        name);
  }
}
