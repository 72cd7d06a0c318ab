package petit.compiler.llvm;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrModule;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.text.Output;

/** Writes a module: the program's functions, then {@code @main}, then the support that they use. */
public final class ModuleEmitter {
  /**
   * With an underscore in front, these belong to the linker, the C library or {@code io.c}.
   * Functions so named stay inside the module, even in a library.
   */
  private static final Set<String> RESERVED =
      Set.of(
          ("start init fini end edata etext DYNAMIC get set "
                  + "exit Exit Fork setjmp longjmp environ flushlbf tolower toupper mcount mcleanup")
              .split(" "));

  final Output out;
  final Names names = new Names();
  final @Nullable DebugInfo debug;
  final @Nullable LineListener origins;

  /** The globals of the run-time support that the code so far uses. */
  final Set<String> used = new TreeSet<>();

  private final IrModule unit;
  private final Linking linking;

  /** {@code origins} hears where each instruction comes from. */
  public ModuleEmitter(
      IrModule unit, EmitOptions options, Output out, @Nullable LineListener origins) {
    this.unit = unit;
    this.linking = options.linking();
    this.out = out;
    this.origins = origins;
    this.debug = options.debug() ? new DebugInfo(unit.source()) : null;
  }

  public static void emit(IrModule unit, EmitOptions options, Output out) {
    new ModuleEmitter(unit, options, out, null).emit();
  }

  public void emit() {
    emitStart();
    emitEnd(emitRoutines());
  }

  public void emitStart() {
    out.line("; Compiled from Petit by petitc.");
  }

  /** Returns the support that they use. */
  public Set<String> emitRoutines() {
    for (IrFunction routine : unit.routines()) {
      emitComment(routine);
      boolean exported =
          !unit.hasMain()
              && routine.role() == IrFunction.Role.FUNCTION
              && !RESERVED.contains(routine.name());
      new FunctionEmitter(this, routine).emit(exported ? "" : "internal ");
    }
    return Set.copyOf(used);
  }

  public void emitEnd(Set<String> support) {
    used.addAll(support);
    boolean privateMemory = unit.ownsMemory() && used.contains("_set") && linking != Linking.EXTERN;
    if (unit.hasMain()) {
      emitMain(privateMemory);
    }
    new RuntimeSupport(unit, linking, privateMemory).emit(used, out);
    if (linking == Linking.HOSTED) {
      RecursionTable.emit(unit.routines(), out);
    }
    if (debug != null) {
      debug.emit(out);
    }
  }

  private void emitComment(IrFunction routine) {
    CheckedFunction function = routine.function();
    out.endLine();
    out.add("; ").add(function.name());
    List<Parameter> parameters = function.declaration().parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      out.add(i == 0 ? "(" : ", ").add(parameter.type().toString()).add(' ').add(parameter.name());
    }
    out.add(") : ").add(function.resultType().toString()).line(routine.role().remark());
  }

  private void emitMain(boolean preparesMemory) {
    out.endLine();
    if (linking == Linking.EMBEDDED
        && (used.contains("_read") || used.contains("petit.read.double"))) {
      used.add("petit.input.prepare");
      out.line("define i32 @main(i32 %count, i8** %arguments) {");
      out.line("entry:");
      out.line("  call void @petit.input.prepare(i8** %arguments)");
    } else {
      out.add("define i32 ").add(linking == Linking.HOSTED ? "@petit_main" : "@main").line("() {");
      out.line("entry:");
    }
    if (preparesMemory) {
      used.add("petit.memory.prepare");
      out.line("  call void @petit.memory.prepare()");
    }
    out.line("  %status = call i32 @_main(i32 0)");
    out.line("  ret i32 %status");
    out.line("}");
  }
}
