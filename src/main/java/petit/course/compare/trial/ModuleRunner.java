package petit.course.compare.trial;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.course.compare.answer.Behaviour;
import petit.course.compare.answer.Fault;
import petit.course.compare.answer.Fault.FaultKind;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.run.AdaptiveTimeout;
import petit.course.run.CompilerUnderTest;
import petit.course.run.TestHarness;
import petit.host.tools.Supervisor.RunResult;
import petit.host.tools.Supervisor.StopReason;
import petit.host.tools.Toolchain;
import petit.host.tools.Workspace;

/**
 * Builds and runs the modules that the compiler under test prints.
 *
 * <p>Starting LLVM and the linker takes much longer than compiling a small module, so we put as
 * many modules as possible into one {@link MergedModule}. If that does not build, each module is
 * built separately. So LLVM's error messages always describe the module as it was printed.
 */
final class ModuleRunner {
  private static final Duration TOOL_LIMIT = Duration.ofMinutes(1);

  /**
   * These programs may have names that clash with the C library. Merging renames functions, which
   * would hide the clash.
   */
  private static final Set<Feature> LINKED_ALONE = Set.of(Feature.NAMES, Feature.FILES);

  /**
   * In bytes. Much more than a call needs, but an endless recursion still fills the stack quickly.
   */
  private static final long STACK_FOR_A_CALL = 2 << 10;

  private static final long MIN_STACK = 32L << 20;
  private static final long MAX_STACK = 2L << 30;

  /** The IR for a sample. The caller chooses {@code key}, and uses it to look up the result. */
  record PrintedModule(int key, Sample sample, Behaviour expected, String ir) {}

  private final TestHarness harness;
  private final CompilerUnderTest compiler;
  private final AdaptiveTimeout timeout;

  ModuleRunner(TestHarness harness, CompilerUnderTest compiler) {
    this.harness = harness;
    this.compiler = compiler;
    this.timeout = new AdaptiveTimeout(compiler.limit());
    timeout.record(StopReason.EXITED, Duration.ZERO); // A built-in program ends at once.
  }

  /** The faults, by their modules' keys. */
  Map<Integer, Fault> faults(List<PrintedModule> modules) throws IOException {
    MergedModule merged = new MergedModule();
    List<PrintedModule> together = new ArrayList<>();
    List<PrintedModule> alone = new ArrayList<>();
    for (PrintedModule module : modules) {
      boolean fits =
          modules.size() > 1
              && !LINKED_ALONE.contains(module.sample().feature())
              && merged.add(module.ir(), module.expected().hasMain());
      (fits ? together : alone).add(module);
    }
    Map<Integer, Fault> faults = new HashMap<>();
    if (!together.isEmpty() && buildAndRun(merged.text(), true, together, faults) != null) {
      alone.addAll(together);
    }
    for (PrintedModule module : alone) {
      Fault fault = buildAndRun(module.ir(), module.expected().hasMain(), List.of(module), faults);
      if (fault != null) {
        faults.put(module.key(), fault);
      }
    }
    return faults;
  }

  /** Adds to {@code faults} what is wrong with each run, or returns why the IR does not build. */
  private @Nullable Fault buildAndRun(
      String ir, boolean hasMain, List<PrintedModule> contents, Map<Integer, Fault> faults)
      throws IOException {
    Path folder = harness.workspace().newFolder();
    try {
      Fault buildFault = build(ir, hasMain, folder);
      for (int i = 0; buildFault == null && i < contents.size(); i++) {
        PrintedModule module = contents.get(i);
        Fault fault =
            module.expected().hasMain() ? run(module, MergedModule.arguments(i), folder) : null;
        if (fault != null) {
          faults.put(module.key(), fault);
        }
      }
      return buildFault;
    } finally {
      Workspace.delete(folder);
    }
  }

  private @Nullable Fault build(String ir, boolean hasMain, Path folder) throws IOException {
    Toolchain tools = requireNonNull(harness.llvm());
    harness.workspace().write(folder.resolve("module.ll"), ir);
    RunResult llvm = tool(tools.compileCommand("module.ll", "module.o"), folder);
    if (llvm.status() != 0 && llvm.err().contains("-opaque-pointers")) {
      llvm = tool(tools.compileCommandForPtr("module.ll", "module.o"), folder);
    }
    if (llvm.status() != 0 || !hasMain) {
      return llvm.status() == 0 ? null : toolFault(FaultKind.INVALID_IR, llvm);
    }
    RunResult linker = tool(tools.linkCommand("module.o", harness.workspace(), "program"), folder);
    return linker.status() == 0 ? null : toolFault(FaultKind.UNLINKABLE, linker);
  }

  private RunResult tool(List<String> command, Path folder) throws IOException {
    RunResult run = harness.supervisor().run(command, folder, "", TOOL_LIMIT);
    if (run.status() != 0) {
      harness.workspace().checkSpace(run.err());
    }
    return run;
  }

  private static Fault toolFault(FaultKind kind, RunResult tool) {
    String text =
        tool.err().replaceAll("(?m)^(\\S*/)?(llc|clang)\\S*: (error: )?(\\S*llc\\S*: )?", "");
    String summary = text.lines().findFirst().orElse("").replaceAll("'[^']*'|[`%@]\\S+|\\d+", "");
    return new Fault(kind, summary, text);
  }

  private @Nullable Fault run(PrintedModule module, String arguments, Path folder)
      throws IOException {
    Behaviour expected = module.expected();
    long stack = Math.min(MIN_STACK + STACK_FOR_A_CALL * expected.calls(), MAX_STACK);
    Duration limit = module.sample().isFile() ? compiler.limit() : timeout.limit();
    List<String> command = compiler.shell().program("program" + arguments, stack);
    RunResult run = harness.supervisor().run(command, folder, module.sample().input(), limit);
    timeout.record(run.stopReason(), run.time());
    return switch (run.stopReason()) {
      case OUT_OF_TIME -> new Fault(FaultKind.PROGRAM_HUNG, Judge.timeoutMessage(limit));
      case TOO_MUCH_OUTPUT -> new Fault(FaultKind.PROGRAM_FLOODED, run.out());
      case EXITED -> expected.checkRun(run.status(), run.out(), run.err());
    };
  }
}
