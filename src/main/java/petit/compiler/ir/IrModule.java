package petit.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import petit.compiler.source.Source;

/**
 * A program as the passes take and return it, and as the emitter writes it.
 *
 * @param hasMain if not, it is a library, whose functions C may call
 * @param ownsMemory whether no code outside can reach the memory of {@code get} and {@code set}
 */
public record IrModule(
    Source source, List<IrFunction> routines, boolean hasMain, boolean ownsMemory) {
  /** Changes each routine's body. */
  IrModule map(UnaryOperator<Term> change) {
    return flatMap(routine -> List.of(routine.withBody(change.apply(routine.body()))));
  }

  /** Puts any number of routines in the place of each. */
  IrModule flatMap(Function<IrFunction, List<IrFunction>> change) {
    List<IrFunction> changed = new ArrayList<>();
    routines.forEach(routine -> changed.addAll(change.apply(routine)));
    return new IrModule(source, List.copyOf(changed), hasMain, ownsMemory);
  }
}
