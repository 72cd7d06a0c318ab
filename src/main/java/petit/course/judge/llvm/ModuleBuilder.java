package petit.course.judge.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import petit.course.work.TestHarness;
import petit.process.RunResult;
import petit.process.Shell;
import petit.toolchain.Toolchain;

/**
 * Turns the IR that a student's compiler printed into the executable {@code program}, and runs it.
 */
public record ModuleBuilder(TestHarness harness, Path folder) {
  private static final Duration TOOL_LIMIT = Duration.ofMinutes(1);

  /** The compiled {@code io.c}, which Petit programs need. */
  public static String runtime(TestHarness harness) {
    return harness.workspace().file("io.o").toString();
  }

  /** Compiles the IR without linking it, and returns what is wrong with it. */
  public Optional<IrError> compile(byte[] ir) throws IOException {
    Toolchain tools = requireNonNull(harness.llvm());
    harness.workspace().write(folder.resolve("module.ll"), ir);
    Optional<String> error = runInTurn(tools.compileCommands("module.ll", "module.o", false));
    if (error.orElse("").contains("-opaque-pointers")) {
      error = runInTurn(tools.compileCommands("module.ll", "module.o", true));
    }
    return error.map(it -> IrError.explain(new String(ir, UTF_8), it));
  }

  /** Compiles the IR, links it with the other files, and returns what is wrong with it. */
  public Optional<IrError> build(byte[] ir, String... others) throws IOException {
    Optional<IrError> error = compile(ir);
    if (error.isPresent()) {
      return error;
    }
    List<String> files = Stream.concat(Stream.of(others), Stream.of("module.o")).toList();
    return runInTurn(List.of(requireNonNull(harness.llvm()).linkCommand(files, "program")))
        .map(it -> IrError.explainLinker(new String(ir, UTF_8), it));
  }

  /** Returns the messages of the first command that fails. */
  private Optional<String> runInTurn(List<List<String>> commands) throws IOException {
    for (List<String> command : commands) {
      RunResult run = harness.supervisor().run(command, folder, TOOL_LIMIT);
      if (run.status() != 0) {
        harness.workspace().disk().requireNotFull(run.err());
        return Optional.of(run.err());
      }
    }
    return Optional.empty();
  }

  /** Runs the executable. The arguments are quoted for the shell. */
  public RunResult run(String arguments, byte[] input, long stackBytes, Duration limit)
      throws IOException {
    List<String> command = Shell.program(("program " + arguments.strip()).strip(), stackBytes);
    return harness.supervisor().run(command, folder, input, limit).asProgram();
  }

  /** Says which version of LLVM reads the modules, and how to choose another. */
  public String describeVersion() throws IOException {
    Toolchain tools = requireNonNull(harness.llvm());
    RunResult run =
        harness
            .supervisor()
            .run(List.of(tools.irReader().toString(), "--version"), folder, TOOL_LIMIT);
    Matcher version = Pattern.compile("version [\\d.]+").matcher(run.out());
    return "this is %s %s; to try another, name it in %s"
        .formatted(
            tools.irReader().getFileName(),
            version.find() ? version.group() : "of an unknown version",
            tools.variableOfIrReader());
  }
}
