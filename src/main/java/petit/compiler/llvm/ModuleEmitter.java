package petit.compiler.llvm;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.ir.IrModule;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.symbols.FunctionSymbol;
import petit.compiler.text.Output;

/** Writes a module: the program's functions, then {@code @main}, then the support that they use. */
public final class ModuleEmitter {
  /**
   * Inlined copies test for many base cases, and a table of jumps for them is slower than the
   * tests.
   */
  private static final String ALWAYS_INLINE = " alwaysinline \"no-jump-tables\"=\"true\"";

  /**
   * With an underscore in front, these belong to the linker, the C library or {@code io.c}.
   * Functions with these names stay inside the module, even in a library.
   */
  static final Set<String> RESERVED =
      Set.of(
          ("start init fini end edata etext DYNAMIC get set "
                  + "exit Exit Fork setjmp longjmp environ flushlbf tolower toupper mcount mcleanup")
              .split(" "));

  private static final Set<String> INPUT_AND_OUTPUT =
      Set.of("_read", "_write", "petit.read.double", "petit.write.double");

  final Output out;
  final boolean unchecked;
  final @Nullable DebugInfo debug;
  @Nullable LineListener listener;

  private final IrModule module;
  private final Linking linking;

  /** The functions of the run-time support that the code so far calls. */
  public final Set<String> used = new TreeSet<>();

  public ModuleEmitter(IrModule module, EmitOptions options, Output out) {
    this.module = module;
    this.linking = options.linking();
    this.out = out;
    this.unchecked = options.unchecked();
    this.debug = options.debug() ? new DebugInfo(module.source(), options.folder()) : null;
  }

  public void setListener(LineListener listener) {
    this.listener = listener;
  }

  public void emit() {
    emitHeader();
    emitFunctions();
    emitMainAndSupport();
  }

  public void emitHeader() {
    out.line("; Compiled from Petit by petitc.");
  }

  public void emitFunctions() {
    // Only the module of an executable is sure to be whole. A large file's IR is written in pieces.
    Set<String> notInlined =
        linking == Linking.HOSTED ? InliningLimit.exceededBy(module.functions()) : Set.of();
    for (IrFunction function : module.functions()) {
      FunctionSymbol symbol = function.checked().symbol();
      out.line("");
      out.format("; $ : $", symbol.signature(), symbol.result().type().toString())
          .line(function.role().comment);
      boolean exported =
          !module.hasMain()
              && function.role() == Role.FUNCTION
              && !RESERVED.contains(function.name());
      // Inlined, a look-up would slow its function down even after the cache is off.
      boolean staysApart =
          function.role() == Role.CACHED || notInlined.contains(symbol.identifier());
      String inlining =
          function.role() == Role.INLINED ? ALWAYS_INLINE : staysApart ? " noinline" : "";
      new FunctionEmitter(this, function).emit(exported ? "" : "internal ", inlining);
    }
  }

  public void emitMainAndSupport() {
    boolean privateMemory =
        module.ownsMemory() && used.contains("_set") && linking != Linking.EXTERN;
    if (module.hasMain()) {
      emitMain(privateMemory);
    }
    new RuntimeSupport(module, linking, privateMemory).emit(used, out);
    if (linking == Linking.HOSTED) {
      RecursionTable.emit(module.functions(), out);
    }
    if (debug != null) {
      debug.emit(out);
    }
  }

  /** Notes that the module needs a support function, and returns the operand that names it. */
  String use(String supportFunction) {
    used.add(supportFunction);
    return "@" + supportFunction;
  }

  private void emitMain(boolean preparesMemory) {
    out.line("");
    if (linking == Linking.EMBEDDED && !Collections.disjoint(used, INPUT_AND_OUTPUT)) {
      out.line("define i32 @main(i32 %count, i8** %arguments) {");
      out.line("entry:");
      out.line("  call void " + use("petit.start") + "(i8** %arguments)");
    } else {
      out.line("define i32 " + (linking == Linking.HOSTED ? "@petit_main" : "@main") + "() {");
      out.line("entry:");
    }
    if (preparesMemory) {
      out.line("  call void " + use("petit.memory.prepare") + "()");
    }
    out.line("  %status = call i32 @_main(i32 0)");
    out.line("  ret i32 %status");
    out.line("}");
  }
}
