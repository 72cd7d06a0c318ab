package petit.compiler.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import petit.compiler.diagnostic.Printable;
import petit.compiler.ir.IrModule;
import petit.compiler.ir.Term.CacheOperation;
import petit.compiler.llvm.EmitOptions.Linking;
import petit.compiler.symbols.Builtin;
import petit.compiler.text.Output;

/**
 * Copies into a module those parts of the {@link RuntimeFile}s that it uses. A text is declared
 * there as {@code @name = external constant i8 ; "text"}, and gets its definition and its length
 * here.
 *
 * <p>{@code lli} cannot see {@code io.c}, so each built-in is defined over the C library. Those
 * that {@code io.c} also has are {@code weak}: the linker prefers its versions. Texts and variables
 * are weak too, since plain {@code llc} addresses any others in a way that cannot be linked as PIE.
 */
public final class RuntimeSupport {
  private static final String TEXT = " = external constant i8 ; \"";

  /** The source file's name, for run-time errors. */
  private static final String FILE = "petit.file";

  private final IrModule module;
  private final Linking linking;
  private final boolean privateMemory;

  private final Set<String> copied = new HashSet<>();
  private final List<String> functions = new ArrayList<>();
  private final Set<String> lines = new TreeSet<>();

  public RuntimeSupport(IrModule module, Linking linking, boolean privateMemory) {
    this.module = module;
    this.linking = linking;
    this.privateMemory = privateMemory;
  }

  public static String nameOf(Builtin builtin) {
    return switch (builtin) {
      case WRITE -> "_write";
      case WRITE_DOUBLE -> "petit.write.double";
      case READ -> "_read";
      case READ_DOUBLE -> "petit.read.double";
      case GET -> "_get";
      case SET -> "_set";
    };
  }

  public static String nameOf(CacheOperation operation) {
    return switch (operation) {
      case CACHE_IS_OFF -> "petit.cache.off";
      case CACHE_CALLS -> "petit.cache.calls";
      case CACHE_HAS -> "petit.cache.has";
      case CACHE_GET -> "petit.cache.get";
      case CACHE_PUT -> "petit.cache.put";
      case TO_DOUBLE -> "petit.cache.widen";
      case TO_INTEGER -> "petit.cache.narrow";
    };
  }

  public void emit(Set<String> used, Output out) {
    for (String global : used) {
      copy(global, requireNonNull(RuntimeFile.defining(global)));
    }
    if (!functions.isEmpty()) {
      out.line("");
      out.line(
          "; The rest is run-time support. When you link with io.c, it replaces the weak functions.");
    }
    for (String function : functions) {
      out.line("");
      out.line(function);
    }
    if (!lines.isEmpty()) {
      out.line("");
      out.line(String.join("\n", lines));
    }
  }

  /** Copies a part that the file {@code user} names, and then those that the part names. */
  private void copy(String global, RuntimeFile user) {
    if (!copied.add(global)) {
      return;
    }
    RuntimeFile file = fileOf(global, user);
    String part = file.part(global);
    if (part.indexOf('\n') < 0) {
      lines.add(part.contains(TEXT) ? defineText(global, file) : variable(part));
      return;
    }
    StringBuilder function = new StringBuilder();
    List<String> named = new ArrayList<>();
    int done = 0;
    for (int at = part.indexOf('@'); at >= 0; at = part.indexOf('@', done)) {
      String name = RuntimeFile.nameAt(part, at);
      named.add(name);
      function.append(part, done, at).append(operand(name, file));
      done = at + 1 + name.length();
    }
    functions.add(function.append(part.substring(done)).toString());
    for (String name : named) {
      copy(name, file);
    }
  }

  private RuntimeFile fileOf(String global, RuntimeFile user) {
    if (linking == Linking.EXTERN && RuntimeFile.EXTERN.has(global)) {
      return RuntimeFile.EXTERN;
    } else if (privateMemory && (global.equals("_get") || global.equals("_set"))) {
      return RuntimeFile.PRIVATE_MEMORY;
    }
    return requireNonNullElse(RuntimeFile.defining(global), user);
  }

  /** petitc compiles a hosted module itself, for PIE, and LLVM does more with what is internal. */
  private String variable(String line) {
    return linking == Linking.HOSTED ? line.replace("= weak global", "= internal global") : line;
  }

  /** A text is an array, and its users want the address of its first byte. */
  private String operand(String global, RuntimeFile file) {
    String part = file.part(global);
    return part.startsWith("@") && part.contains(TEXT)
        ? "bitcast (" + arrayType(text(global, file)) + "* @" + linkedName(global) + " to i8*)"
        : "@" + global;
  }

  private String defineText(String global, RuntimeFile file) {
    String text = text(global, file);
    String value = arrayType(text) + " c" + IrText.string(text);
    return "@" + linkedName(global) + " = weak constant " + value;
  }

  /** The linker merges weak constants by name, and several libraries may be linked together. */
  private String linkedName(String global) {
    return global.equals(FILE) && !module.hasMain()
        ? FILE + "." + Integer.toHexString(module.source().name().hashCode())
        : global;
  }

  private static String arrayType(String text) {
    return "[" + text.getBytes(UTF_8).length + " x i8]";
  }

  private String text(String global, RuntimeFile file) {
    String line = file.part(global);
    String written = line.substring(line.indexOf(TEXT) + TEXT.length(), line.length() - 1);
    return (global.equals(FILE)
            ? Printable.text(module.source().name())
            : written.replace("\\n", "\n"))
        + "\0";
  }
}
