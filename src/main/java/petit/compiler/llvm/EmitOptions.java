package petit.compiler.llvm;

/**
 * How to write a module.
 *
 * @param level the optimisation level, from 0 to 3
 * @param debug whether to add debug information
 * @param hosted whether {@code io.c} supplies {@code main}, to run the program on a large stack
 */
public record EmitOptions(int level, boolean debug, boolean hosted) {
  public static final EmitOptions PLAIN = new EmitOptions(0, false, false);
}
