package petit.course.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.MergedModule;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.Behaviour;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.work.CompilerUnderTest;
import petit.course.work.TestHarness;
import petit.process.RunResult;
import petit.process.RunResult.Ending;

/**
 * Builds and runs the modules that the compiler under test prints.
 *
 * <p>Starting LLVM and the linker takes much longer than compiling a small module, so we put as
 * many modules as possible into one {@link MergedModule}. If that does not build, they are taken
 * apart. So LLVM's error messages always describe a module as it was printed.
 */
final class ModuleRunner {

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

  private static final String PRINT_RESULT =
      """
      #include <stdio.h>
      int petit_tested_main(int, char **);
      int main(int count, char **words) {
        fprintf(stderr, "[main returned %d]", petit_tested_main(count, words));
      }
      """;
  private static final Pattern RESULT = Pattern.compile("\\[main returned (-?\\d{1,10})\\]");

  /** The IR for a sample. The caller chooses {@code key}, and uses it to look up the result. */
  record PrintedModule(int key, Sample sample, Behaviour expected, String ir) {}

  private final TestHarness harness;
  private final CompilerUnderTest compiler;
  private final HangPolicy hangs;

  ModuleRunner(CompilerUnderTest compiler) {
    this.harness = compiler.harness();
    this.compiler = compiler;
    this.hangs = new HangPolicy(compiler.limit());
    hangs.record(Ending.EXITED, Duration.ZERO); // A built-in program ends at once.
  }

  /** The faults, by their modules' keys. */
  Map<Integer, Fault> faults(List<PrintedModule> modules) throws IOException {
    MergedModule merged = new MergedModule();
    List<PrintedModule> together = new ArrayList<>();
    Map<Integer, Fault> faults = new HashMap<>();
    for (PrintedModule module : modules) {
      if (modules.size() > 1
          && !LINKED_ALONE.contains(module.sample().feature())
          && merged.add(module.ir(), module.expected().hasMain())) {
        together.add(module);
      } else {
        runAlone(module, faults);
      }
    }
    Optional<IrError> error =
        together.isEmpty() ? Optional.empty() : buildAndRun(merged.text(), true, together, faults);
    if (error.isPresent()) {
      runApart(together, error.get(), faults);
    }
    return faults;
  }

  /** Finds out which modules are the reason that their merge does not build, and runs the rest. */
  private void runApart(List<PrintedModule> modules, IrError error, Map<Integer, Fault> faults)
      throws IOException {
    Map<Feature, List<PrintedModule>> byFeature =
        modules.stream().collect(groupingBy(it -> it.sample().feature(), TreeMap::new, toList()));
    if (byFeature.size() > 1) { // A mistake often touches only a few features.
      for (List<PrintedModule> group : byFeature.values()) {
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
  private List<PrintedModule> validOnes(List<PrintedModule> modules, Map<Integer, Fault> faults)
      throws IOException {
    List<PrintedModule> valid = new ArrayList<>();
    for (PrintedModule module : modules) {
      Optional<IrError> error =
          harness.inNewFolder(
              folder -> new ModuleBuilder(harness, folder).compile(module.ir().getBytes(UTF_8)));
      if (error.isEmpty()) {
        valid.add(module);
      } else {
        faults.put(module.key(), faultOf(error.get(), module));
      }
    }
    return valid;
  }

  private void runAlone(PrintedModule module, Map<Integer, Fault> faults) throws IOException {
    buildAndRun(module.ir(), module.expected().hasMain(), List.of(module), faults)
        .ifPresent(error -> faults.put(module.key(), faultOf(error, module)));
  }

  private static Fault faultOf(IrError error, PrintedModule module) {
    return new Fault(
            (error.isFromLinker() ? Problem.NOT_LINKED : Problem.BAD_MODULE).of(error.summary()))
        .withDetails(error.details())
        .withIr(module.ir());
  }

  /** Adds to {@code faults} what is wrong with each run, or returns why the IR does not build. */
  private Optional<IrError> buildAndRun(
      String ir, boolean hasMain, List<PrintedModule> contents, Map<Integer, Fault> faults)
      throws IOException {
    return harness.inNewFolder(
        folder -> {
          ModuleBuilder builder = new ModuleBuilder(harness, folder);
          byte[] bytes = ir.getBytes(UTF_8);
          Optional<IrError> error =
              hasMain
                  ? builder.build(bytes, ModuleBuilder.runtime(harness))
                  : builder.compile(bytes);
          for (int i = 0; error.isEmpty() && i < contents.size(); i++) {
            PrintedModule module = contents.get(i);
            Fault fault =
                module.expected().hasMain()
                    ? check(module, MergedModule.arguments(i), folder)
                    : null;
            if (fault != null) {
              faults.put(module.key(), fault.withIr(module.ir()));
            }
          }
          return error;
        });
  }

  /**
   * Compares what a module computes with what it should. An exit status has only 8 bits, so the
   * module is built again with a {@code main} that prints the whole result. Returns nothing if the
   * program does not get that far.
   */
  List<Detail> compareValues(PrintedModule module) throws IOException {
    return harness.inNewFolder(
        folder -> {
          harness.workspace().write(folder.resolve("result.c"), PRINT_RESULT);
          String ir = module.ir().replaceAll("@main(?![\\w.])", "@petit_tested_main");
          if (new ModuleBuilder(harness, folder)
              .build(ir.getBytes(UTF_8), ModuleBuilder.runtime(harness), "result.c")
              .isPresent()) {
            return List.of();
          }
          RunResult run = run(module, "", folder, compiler.limit());
          Matcher result = RESULT.matcher(run.err());
          return !result.find()
              ? List.of()
              : module.expected().compare(run, Integer.valueOf(result.group(1)));
        });
  }

  private @Nullable Fault check(PrintedModule module, String arguments, Path folder)
      throws IOException {
    Duration limit = module.sample().isFile() ? compiler.limit() : hangs.limitForQuickInput();
    RunResult run = run(module, arguments, folder, limit);
    hangs.record(run.ending(), run.time());
    return switch (run.ending()) {
      case OUT_OF_TIME -> Judge.timedOut(Problem.PROGRAM_HANGS, limit);
      case TOO_MUCH_OUTPUT -> Judge.flooded(Problem.PROGRAM_FLOODS, run);
      case EXITED, CRASHED, NOT_STARTED -> module.expected().checkRun(run);
    };
  }

  private RunResult run(PrintedModule module, String arguments, Path folder, Duration limit)
      throws IOException {
    long stack = Math.min(MIN_STACK + STACK_FOR_A_CALL * module.expected().calls(), MAX_STACK);
    return new ModuleBuilder(harness, folder)
        .run(arguments, module.sample().input().getBytes(UTF_8), stack, limit);
  }
}
