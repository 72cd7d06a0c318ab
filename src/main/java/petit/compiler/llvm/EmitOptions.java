package petit.compiler.llvm;

/**
 * What to put into a module besides the program's functions.
 *
 * @param debug information for a debugger
 * @param folder where a debugger should look for a source with a relative name; empty for its own
 *     current folder, so that the module is the same wherever it is made
 * @param unchecked whether to divide without a check, so that a division by zero is undefined
 */
public record EmitOptions(Linking linking, boolean debug, String folder, boolean unchecked) {
  public static final EmitOptions PLAIN = new EmitOptions(Linking.EMBEDDED, false, "", false);

  /** Where the built-ins come from. */
  public enum Linking {
    /** The module has its own, so that {@code lli} can run it. */
    EMBEDDED,
    /** It only declares those that {@code io.c} has. */
    EXTERN,
    /**
     * Like {@link #EMBEDDED}, but {@code host.c} supplies {@code main}, to run the program on a
     * large stack.
     */
    HOSTED
  }
}
