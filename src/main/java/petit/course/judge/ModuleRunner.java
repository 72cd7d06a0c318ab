package petit.course.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.course.judge.PrintedModule.ProgramRun;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.MergedModule;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.judge.text.Detail;
import petit.course.work.BuildWarnings;
import petit.course.work.CompilerUnderTest;
import petit.course.work.TestHarness;
import petit.process.RunResult;

/**
 * Builds and runs the modules that a student's compiler prints.
 *
 * <p>Starting LLVM and the linker takes much longer than compiling a small module, so we put as
 * many modules as possible into one {@link MergedModule}. If that does not build, they are taken
 * apart. So LLVM's error messages always describe a module as it was printed.
 */
final class ModuleRunner {
  /** Without --keep, a larger module is not kept, so that a class of them cannot fill the heap. */
  private static final int MAX_KEPT_BYTES = 1 << 20;

  private final TestHarness harness;
  private final Duration limit;
  private final HangPolicy hangs;
  private final boolean keepsAll;
  private @Nullable Detail aboutLlvm;

  ModuleRunner(CompilerUnderTest compiler, HangPolicy hangs, boolean keepsAll) {
    this.harness = compiler.harness();
    this.limit = compiler.limit();
    this.hangs = hangs;
    this.keepsAll = keepsAll;
  }

  /** The modules that have a fault, each with its fault. */
  Map<PrintedModule, Fault> faults(List<PrintedModule> modules) throws IOException {
    MergedModule merged = new MergedModule();
    List<PrintedModule> together = new ArrayList<>();
    Map<PrintedModule, Fault> faults = new HashMap<>();
    for (PrintedModule module : modules) {
      if (modules.size() > 1
          && module.mayBeMerged()
          && merged.add(new String(module.ir(), UTF_8), module.program() != null)) {
        together.add(module);
      } else {
        runAlone(module, faults);
      }
    }
    Optional<IrError> error =
        together.isEmpty()
            ? Optional.empty()
            : buildAndRun(merged.text().getBytes(UTF_8), true, together, faults);
    if (error.isPresent()) {
      runApart(together, error.get(), faults);
    }
    return faults;
  }

  /** Finds out which modules are the reason that their merge does not build, and runs the rest. */
  private void runApart(
      List<PrintedModule> modules, IrError error, Map<PrintedModule, Fault> faults)
      throws IOException {
    Map<String, List<PrintedModule>> byGroup =
        modules.stream().collect(groupingBy(it -> it.test().group(), LinkedHashMap::new, toList()));
    if (byGroup.size() > 1) { // A mistake often touches only a few groups.
      for (List<PrintedModule> group : byGroup.values()) {
        faults.putAll(faults(group));
      }
      return;
    }
    List<PrintedModule> valid = error.isFromLinker() ? modules : validOnes(modules, faults);
    if (valid.size() < modules.size()) {
      faults.putAll(faults(valid));
      return;
    }
    for (PrintedModule module : modules) {
      runAlone(module, faults);
    }
  }

  /** Gives each module to LLVM, and adds to {@code faults} those that it refuses. */
  private List<PrintedModule> validOnes(
      List<PrintedModule> modules, Map<PrintedModule, Fault> faults) throws IOException {
    List<PrintedModule> valid = new ArrayList<>();
    for (PrintedModule module : modules) {
      Optional<IrError> error =
          harness.inNewFolder(folder -> new ModuleBuilder(harness, folder).compile(module.ir()));
      if (error.isEmpty()) {
        valid.add(module);
      } else {
        add(module, faultOf(error.get()), faults);
      }
    }
    return valid;
  }

  private void runAlone(PrintedModule module, Map<PrintedModule, Fault> faults) throws IOException {
    Optional<IrError> error =
        buildAndRun(module.ir(), module.program() != null, List.of(module), faults);
    if (error.isPresent()) {
      add(module, faultOf(error.get()), faults);
    }
  }

  private void add(PrintedModule module, Fault fault, Map<PrintedModule, Fault> faults) {
    boolean isKept = keepsAll || module.ir().length <= MAX_KEPT_BYTES;
    faults.put(module, isKept ? fault.withIr(module.ir()) : fault);
  }

  private Fault faultOf(IrError error) throws IOException {
    return error.isFromLinker()
        ? Problem.NOT_LINKED
            .of(error.summary(), Set.copyOf(BuildWarnings.undefinedSymbols(error.toolMessage())))
            .withDetails(error.details())
        : Problem.BAD_MODULE.of(error.summary()).withDetails(error.details()).with(aboutLlvm());
  }

  /** One version of LLVM may refuse what another accepts. */
  private synchronized Detail aboutLlvm() throws IOException {
    if (aboutLlvm == null) {
      aboutLlvm =
          new Detail(
              "LLVM",
              harness.inNewFolder(folder -> new ModuleBuilder(harness, folder).describeVersion()));
    }
    return aboutLlvm;
  }

  /** Adds to {@code faults} what is wrong with each run, or returns why the IR does not build. */
  private Optional<IrError> buildAndRun(
      byte[] ir, boolean hasMain, List<PrintedModule> contents, Map<PrintedModule, Fault> faults)
      throws IOException {
    String[] runtime =
        contents.get(0).isPetit() ? new String[] {ModuleBuilder.runtime(harness)} : new String[0];
    return harness.inNewFolder(
        folder -> {
          ModuleBuilder builder = new ModuleBuilder(harness, folder);
          Optional<IrError> error = hasMain ? builder.build(ir, runtime) : builder.compile(ir);
          for (int i = 0; error.isEmpty() && i < contents.size(); i++) {
            Fault fault = run(contents.get(i), MergedModule.arguments(i), builder);
            if (fault != null) {
              add(contents.get(i), fault, faults);
            }
          }
          return error;
        });
  }

  /** {@code choice} has the arguments that choose the module among merged ones. */
  private @Nullable Fault run(PrintedModule module, String choice, ModuleBuilder builder)
      throws IOException {
    ProgramRun program = module.program();
    Fault skipped = hangs.reasonToSkip(module.test());
    if (program == null || skipped != null) {
      return skipped;
    }
    RunResult run =
        builder.run(choice + program.arguments(), program.input(), program.stackBytes(), limit);
    hangs.record(module.test(), run);
    return run.finished()
        ? program.check().apply(run)
        : Judge.stopped(Problem.THE_PROGRAM, run, limit);
  }
}
