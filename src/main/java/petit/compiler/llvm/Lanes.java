package petit.compiler.llvm;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.text.Output;
import petit.host.DeepStack;

/**
 * Writes the functions of a large module on all cores. In each round every lane writes a run of
 * them, and the runs are joined in order, so the text is what one thread would have written.
 */
final class Lanes {
  /** How many functions make a run. */
  static final int RUN = 2000;

  private Lanes() {}

  static void emit(ModuleEmitter module, List<CheckedFunction> functions, int count) {
    List<Lane> others = new ArrayList<>();
    while (others.size() < count - 1) {
      others.add(new Lane(module));
    }
    ExecutorService threads = DeepStack.pool(count - 1);
    try {
      for (int first = 0; first < functions.size(); first += count * RUN) {
        List<Future<ByteArrayOutputStream>> texts = new ArrayList<>();
        for (Lane lane : others) {
          lane.functions = run(functions, first + (texts.size() + 1) * RUN);
          texts.add(threads.submit(lane));
        }
        module.emitFunctions(run(functions, first));
        for (Future<ByteArrayOutputStream> text : texts) {
          module.out.addAll(DeepStack.await(text));
        }
      }
    } finally {
      threads.shutdown();
    }
    for (Lane lane : others) {
      module.used.addAll(lane.used);
    }
  }

  private static List<CheckedFunction> run(List<CheckedFunction> functions, int first) {
    return functions.subList(
        Math.min(first, functions.size()), Math.min(first + RUN, functions.size()));
  }

  /** Writes a run into memory. */
  private static final class Lane implements Callable<ByteArrayOutputStream> {
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final ModuleEmitter module;
    final Set<Support> used = EnumSet.noneOf(Support.class);
    List<CheckedFunction> functions = List.of();

    Lane(ModuleEmitter module) {
      this.module = module;
    }

    @Override
    public ByteArrayOutputStream call() {
      text.reset();
      // Made here, and not once for all: beside another thread's output it would share a cache
      // line.
      ModuleEmitter emitter = module.twin(new Output(text));
      emitter.emitFunctions(functions);
      emitter.out.flush();
      used.addAll(emitter.used);
      return text;
    }
  }
}
