package petit.compiler.optimizer;

import java.util.ArrayList;
import java.util.List;

/** Every optimisation, in the order in which they run, with the first level that has it. */
public enum Pass {
  REMAINDERS(1),
  EXACT_DIVISIONS(1),
  TAIL_LOOPS(1),
  PRIVATE_MEMORY(1),
  CACHING(2),
  SELF_INLINING(2);

  private final int level;

  Pass(int level) {
    this.level = level;
  }

  public IrModule apply(IrModule unit) {
    return switch (this) {
      case REMAINDERS -> unit.map(Remainders::rewrite);
      case EXACT_DIVISIONS -> unit.map(ExactDivisions::rewrite);
      case TAIL_LOOPS -> unit.map(TailLoops::rewrite);
      // Nothing outside a whole program can see its memory, so LLVM may inline get and set.
      case PRIVATE_MEMORY ->
          new IrModule(unit.source(), unit.routines(), unit.hasMain(), unit.hasMain());
      // C may call a library from several threads, and the cache has no lock.
      case CACHING -> unit.hasMain() ? unit.flatMap(Caching::rewrite) : unit;
      case SELF_INLINING -> unit.flatMap(SelfInlining::rewrite);
    };
  }

  /** Those of a level, from 0 to 3. A cache would hide calls from someone who is debugging. */
  public static List<Pass> at(int level, boolean debugging) {
    List<Pass> passes = new ArrayList<>();
    for (Pass pass : values()) {
      if (pass.level <= level && !(debugging && pass == CACHING)) {
        passes.add(pass);
      }
    }
    return List.copyOf(passes);
  }
}
