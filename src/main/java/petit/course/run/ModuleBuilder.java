package petit.course.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.process.RunResult;
import petit.toolchain.Toolchain;

/** Turns the IR that a student's compiler printed into the executable {@code program}. */
public record ModuleBuilder(TestHarness harness, Path folder) {
  private static final Duration TOOL_LIMIT = Duration.ofMinutes(1);

  /** The compiled {@code io.c}, which Petit programs need. */
  public static String runtime(TestHarness harness) {
    return harness.workspace().file("io.o").toString();
  }

  /**
   * Returns what is wrong with the IR, or null if it builds.
   *
   * @param linkedWith the other files of the executable; or null, to check the IR and not link it
   */
  public @Nullable IrError build(byte[] ir, @Nullable List<String> linkedWith) throws IOException {
    Toolchain tools = requireNonNull(harness.llvm());
    harness.workspace().write(folder.resolve("module.ll"), ir);
    RunResult llvm = runInTurn(tools.compileCommands("module.ll", "module.o", false));
    if (llvm.status() != 0 && llvm.err().contains("-opaque-pointers")) {
      llvm = runInTurn(tools.compileCommands("module.ll", "module.o", true));
    }
    if (llvm.status() != 0) {
      return IrError.explain(new String(ir, UTF_8), llvm.err());
    } else if (linkedWith == null) {
      return null;
    }
    List<String> files = new ArrayList<>(linkedWith);
    files.add("module.o");
    RunResult linker = run(tools.linkCommand(files, "program"));
    return linker.status() == 0 ? null : IrError.explainLinker(new String(ir, UTF_8), linker.err());
  }

  /** The result of the first command that fails, or else of the last. */
  private RunResult runInTurn(List<List<String>> commands) throws IOException {
    RunResult run = run(commands.get(0));
    return run.status() != 0 || commands.size() == 1
        ? run
        : runInTurn(commands.subList(1, commands.size()));
  }

  private RunResult run(List<String> command) throws IOException {
    RunResult run = harness.supervisor().run(command, folder, TOOL_LIMIT);
    if (run.status() != 0) {
      harness.workspace().disk().requireNotFull(run.err());
    }
    return run;
  }
}
