package petit.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.TailCalls;
import petit.compiler.ir.IrModule;

/** Every optimisation, in the order in which they run, with the first level that has it. */
public enum Pass {
  REMAINDERS(1),
  EXACT_DIVISIONS(1),
  /** Turns tail calls into jumps. LLVM can inline a loop, but not a recursion. */
  TAIL_LOOPS(1),
  /** Nothing outside a whole program can see its memory, so LLVM may inline get and set. */
  PRIVATE_MEMORY(1),
  CACHING(2),
  SELF_INLINING(2);

  private final int level;

  Pass(int level) {
    this.level = level;
  }

  /**
   * The passes for {@code -O0} to {@code -O3}. A cache would hide calls from someone who is
   * debugging.
   */
  public static List<Pass> at(int level, boolean debugging) {
    List<Pass> passes = new ArrayList<>();
    for (Pass pass : values()) {
      if (pass.level <= level && !(debugging && pass == CACHING)) {
        passes.add(pass);
      }
    }
    return List.copyOf(passes);
  }

  public IrModule apply(IrModule module) {
    List<IrFunction> functions = new ArrayList<>();
    for (IrFunction function : module.functions()) {
      functions.addAll(apply(function, module.hasMain()));
    }
    boolean ownsMemory = module.ownsMemory() || (this == PRIVATE_MEMORY && module.hasMain());
    return new IrModule(module.source(), List.copyOf(functions), module.hasMain(), ownsMemory);
  }

  /** The functions that take this one's place. */
  private List<IrFunction> apply(IrFunction function, boolean hasMain) {
    return switch (this) {
      case REMAINDERS -> List.of(new Remainders().rewrite(function));
      case EXACT_DIVISIONS -> List.of(new ExactDivisions(null).rewrite(function));
      case TAIL_LOOPS -> List.of(withJumps(function));
      case PRIVATE_MEMORY -> List.of(function);
      // C may call a library from several threads, and the cache has no lock.
      case CACHING -> hasMain ? Caching.rewrite(function) : List.of(function);
      case SELF_INLINING -> SelfInlining.rewrite(function);
    };
  }

  private static IrFunction withJumps(IrFunction it) {
    return it.tailCalls() == TailCalls.NONE
        ? it
        : new IrFunction(it.name(), it.role(), it.checked(), TailCalls.JUMPS, it.body());
  }
}
