package petit.compiler.ir;

import java.util.List;
import petit.compiler.source.Source;

/**
 * A program as the passes take and return it, and as the emitter writes it.
 *
 * @param hasMain if not, it is a library, whose functions C may call
 * @param ownsMemory whether no code outside can reach the memory of {@code get} and {@code set}
 */
public record IrModule(
    Source source, List<IrFunction> functions, boolean hasMain, boolean ownsMemory) {}
