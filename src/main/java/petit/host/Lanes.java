package petit.host;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import petit.compiler.Pipeline;
import petit.compiler.llvm.EmitOptions;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.optimizer.Lowering;
import petit.compiler.optimizer.Pass;
import petit.compiler.optimizer.Unit;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.Output;

/**
 * Runs the back end of a large program on all cores. In each round every lane optimises and writes
 * a run of functions, and the runs are joined in order, so the text is what one thread would write.
 */
final class Lanes {
  /** How many functions make a run. */
  private static final int RUN = 2000;

  private final CheckedProgram program;
  private final List<Pass> passes;
  private final EmitOptions options;
  private final boolean hasMain;

  private Lanes(CheckedProgram program, List<Pass> passes, EmitOptions options) {
    this.program = program;
    this.passes = passes;
    this.options = options;
    this.hasMain = program.main() != null;
  }

  /** Writes what {@link Pipeline#generate} does. */
  static void generate(CheckedProgram program, List<Pass> passes, EmitOptions options, Output out) {
    // Debug information and the table of a hosted module span all functions, so take one thread.
    if (program.functions().size() <= RUN
        || options.debug()
        || options.linking() == EmitOptions.Linking.HOSTED) {
      Pipeline.generate(program, passes, options, out);
    } else {
      new Lanes(program, passes, options).generate(Runtime.getRuntime().availableProcessors(), out);
    }
  }

  private void generate(int lanes, Output out) {
    ModuleEmitter frame = emitter(program.functions().size(), out);
    frame.emitStart();
    Set<String> used = new HashSet<>();
    List<ByteArrayOutputStream> texts = new ArrayList<>();
    while (texts.size() < lanes - 1) {
      texts.add(new ByteArrayOutputStream());
    }
    ExecutorService threads = DeepStack.pool(lanes - 1);
    try {
      for (int first = 0; first < program.functions().size(); first += lanes * RUN) {
        List<Future<Set<String>>> others = new ArrayList<>();
        for (ByteArrayOutputStream text : texts) {
          int start = first + (others.size() + 1) * RUN;
          others.add(threads.submit(() -> emitInto(text, start)));
        }
        used.addAll(emitter(first, out).emitRoutines());
        for (int i = 0; i < others.size(); i++) {
          used.addAll(DeepStack.await(others.get(i)));
          out.addAll(texts.get(i));
        }
      }
    } finally {
      threads.shutdown();
    }
    frame.emitEnd(used);
  }

  private Set<String> emitInto(ByteArrayOutputStream text, int first) {
    text.reset();
    Output out = new Output(text);
    Set<String> used = emitter(first, out).emitRoutines();
    out.flush();
    return used;
  }

  /** An emitter for the run that starts at function number {@code first}, which may be empty. */
  private ModuleEmitter emitter(int first, Output out) {
    List<CheckedFunction> all = program.functions();
    List<CheckedFunction> run =
        all.subList(Math.min(first, all.size()), Math.min(first + RUN, all.size()));
    Unit unit = new Unit(program.source(), Lowering.lower(run), hasMain, false);
    return new ModuleEmitter(Pipeline.optimize(unit, passes), options, out, null);
  }
}
