package petit.compiler.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Parameter;
import petit.compiler.diagnostic.Printable;
import petit.compiler.optimizer.Caching;
import petit.compiler.optimizer.SelfInlining;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.text.Output;

/** Writes a module: the program's functions, then {@code @main}, then the support that they use. */
public final class ModuleEmitter {
  /**
   * With an underscore in front, these belong to the linker, the C start-up files or {@code io.c}.
   * Functions so named stay inside the module, even in a library.
   */
  private static final Set<String> RESERVED =
      Set.of("start", "init", "fini", "end", "edata", "etext", "DYNAMIC", "Exit", "get", "set");

  final Output out;
  final EmitOptions options;
  final @Nullable DebugInfo debug;
  final @Nullable Origins origins;
  final Set<Support> used = EnumSet.noneOf(Support.class);

  private final CheckedProgram program;
  private final boolean hasMain;

  final Numbered temporaries = new Numbered("%");
  final Numbered thenLabels = new Numbered("then.");
  final Numbered elseLabels = new Numbered("else.");
  final Numbered endLabels = new Numbered("end.");

  private ModuleEmitter(
      CheckedProgram program,
      boolean hasMain,
      EmitOptions options,
      Output out,
      @Nullable Origins origins) {
    this.program = program;
    this.options = options;
    this.out = out;
    this.origins = origins;
    this.hasMain = hasMain;
    this.debug = options.debug() ? new DebugInfo(program.source(), options.level() > 0) : null;
  }

  public static void emit(CheckedProgram program, EmitOptions options, Output out) {
    emit(program, options, out, null);
  }

  /** Also tells {@code origins} where each instruction comes from. */
  public static void emit(
      CheckedProgram program, EmitOptions options, Output out, @Nullable Origins origins) {
    new ModuleEmitter(program, program.main() != null, options, out, origins).emitModule();
  }

  private void emitModule() {
    out.line("; Compiled from Petit by petitc.");
    // Debug information and origins are numbered through the whole module, so they take one thread.
    if (program.functions().size() > Lanes.RUN && debug == null && origins == null) {
      Lanes.emit(this, program.functions(), Runtime.getRuntime().availableProcessors());
    } else {
      emitFunctions(program.functions());
    }
    if (hasMain) {
      emitMain();
    }
    emitSupport();
    if (debug != null) {
      debug.emit(out);
    }
  }

  /** An emitter for the same module, which writes elsewhere. */
  ModuleEmitter twin(Output elsewhere) {
    return new ModuleEmitter(program, hasMain, options, elsewhere, null);
  }

  void emitFunctions(List<CheckedFunction> functions) {
    for (CheckedFunction function : functions) {
      emitFunction(function);
    }
  }

  private void emitFunction(CheckedFunction function) {
    String name = function.name();
    if (hasMain && debug == null && Caching.applies(function, options.level())) {
      use(Support.CACHE);
      emitComment(function, ", through the cache");
      CacheIr.emit(function, out);
      emitComment(function, ", when the cache misses");
      new FunctionEmitter(this, function, name).emit("internal ", name + ".fresh", "");
      emitRing(function, name + ".0");
    } else {
      emitRing(function, name);
    }
  }

  /** A function that is inlined into itself is a ring of copies, each calling the next. */
  private void emitRing(CheckedFunction function, String first) {
    boolean exported = !hasMain && !RESERVED.contains(function.name());
    int copies = SelfInlining.copies(function, options.level());
    for (int copy = 0; copy <= copies; copy++) {
      emitComment(function, copy == 0 ? "" : ", copied to be inlined");
      String self = copy == 0 ? first : function.name() + "." + copy;
      String next = copy == copies ? first : function.name() + "." + (copy + 1);
      String linkage = exported && copy == 0 ? "" : "internal ";
      new FunctionEmitter(this, function, next)
          .emit(linkage, self, copy == 0 ? "" : " alwaysinline");
    }
  }

  private void emitComment(CheckedFunction function, String remark) {
    out.endLine();
    out.add("; ").add(function.name());
    String separator = "(";
    for (Parameter parameter : function.declaration().parameters()) {
      out.add(separator).add(parameter.type().toString()).add(' ').add(parameter.name());
      separator = ", ";
    }
    out.add(") : ").add(function.resultType().toString()).line(remark);
  }

  private void emitMain() {
    out.endLine();
    out.add("define i32 ").add(options.hosted() ? "@petit_main" : "@main").line("() {");
    out.line("entry:");
    if (allocatesAtStart()) {
      out.line("  call i32* @petit.set.prepare()");
    }
    out.line("  %status = call i32 @_main(i32 0)");
    out.line("  ret i32 %status");
    out.line("}");
  }

  private boolean allocatesAtStart() {
    return hasMain && options.level() > 0 && used.contains(Support.SET);
  }

  private void emitSupport() {
    // Nothing outside a whole program can see its memory, so LLVM may inline get and set.
    String memoryLinkage = hasMain && options.level() > 0 ? "internal" : "weak";
    boolean first = true;
    for (Support support : used) {
      if (first || !support.isDeclaration()) {
        out.endLine();
      }
      first = !support.isDeclaration();
      String text = support.text().replace("$LINKAGE", memoryLinkage);
      out.line(fillIn(text.replace("$READY", allocatesAtStart() ? ", !nonnull !{}" : "")));
    }
  }

  /** Puts the source file's name into the support code that reports it. */
  private String fillIn(String text) {
    if (!text.contains("$FILE")) {
      return text;
    }
    String file = Printable.text(program.source().name()) + "\0";
    // The linker merges weak constants by name, and several libraries may be linked together.
    String global = "@petit.file" + (hasMain ? "" : "." + Integer.toHexString(file.hashCode()));
    return text.replace("$FILE_TYPE", "[" + file.getBytes(UTF_8).length + " x i8]")
        .replace("$FILE_GLOBAL", global)
        .replace("$FILE_TEXT", Ir.string(file));
  }

  /** Notes that the module needs a piece of support, and whatever that needs in turn. */
  void use(Support support) {
    if (used.add(support)) {
      for (Support other : Support.values()) {
        if (support.needs(other)) {
          use(other);
        }
      }
    }
  }
}
