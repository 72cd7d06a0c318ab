package petit.compiler.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import petit.compiler.diagnostic.Printable;
import petit.compiler.optimizer.Primitive;
import petit.compiler.optimizer.Unit;
import petit.compiler.text.Output;
import petit.compiler.text.Resources;

/**
 * Copies into a module those parts of {@code resources/petit/runtime} that it uses.
 *
 * <p>Each file there is a valid module by itself. A part is one line that declares a global, or a
 * function with the comment above it. A text is declared as {@code @name = external constant i8 ;
 * "text"}, and gets its definition and its length here.
 *
 * <p>{@code lli} cannot see {@code io.c}, so each built-in is defined over the C library. Those
 * that {@code io.c} also has are {@code weak}: the linker prefers its versions. Texts and variables
 * are weak too, since plain {@code llc} addresses any others in a way that cannot be linked as PIE.
 */
final class RuntimeSupport {
  private static final String TEXT = " = external constant i8 ; \"";

  /** The source file's name, for run-time errors. */
  private static final String FILE = "petit.file";

  private final Unit unit;
  private final boolean extern;
  private final boolean privateMemory;

  /** By the names of their globals. The first file that has a name wins. */
  private final Map<String, String> parts = new HashMap<>();

  private final Set<String> copied = new HashSet<>();
  private final List<String> functions = new ArrayList<>();
  private final Set<String> lines = new TreeSet<>();

  RuntimeSupport(Unit unit, boolean extern, boolean privateMemory) {
    this.unit = unit;
    this.extern = extern;
    this.privateMemory = privateMemory;
  }

  static String global(Primitive primitive) {
    return switch (primitive) {
      case WRITE -> "_write";
      case WRITE_DOUBLE -> "petit.write.double";
      case READ -> "_read";
      case READ_DOUBLE -> "petit.read.double";
      case GET -> "_get";
      case SET -> "_set";
      case CACHE_IS_OFF -> "petit.cache.off";
      case CACHE_HAS -> "petit.cache.has";
      case CACHE_GET -> "petit.cache.get";
      case CACHE_PUT -> "petit.cache.put";
      case TO_DOUBLE -> "petit.cache.widen";
      case TO_INTEGER -> "petit.cache.narrow";
    };
  }

  private String fileOf(String global) {
    return switch (global) {
      case "_write", "petit.write.double" -> "output";
      case "_read", "petit.read.double" -> "input";
      case "_get", "_set", "petit.memory.prepare" -> privateMemory ? "private-memory" : "memory";
      case "petit.divide", "petit.remainder" -> "division";
      default -> "cache";
    };
  }

  void emit(Set<String> used, Output out) {
    if (extern) {
      load("extern");
    }
    for (String global : used) {
      if (!parts.containsKey(global)) {
        load(fileOf(global));
      }
      copy(global);
    }
    for (String function : functions) {
      out.endLine();
      out.line(function);
    }
    if (!lines.isEmpty()) {
      out.endLine();
      out.line(String.join("\n", lines));
    }
  }

  private void load(String file) {
    String part = "";
    for (String line : Resources.text("runtime/" + file + ".ll").split("\n", -1)) {
      if (line.startsWith("@") || line.startsWith("declare ")) {
        parts.putIfAbsent(nameAt(line, line.indexOf('@')), line);
      } else if (line.equals("}")) {
        parts.putIfAbsent(nameAt(part, part.indexOf('@')), part + line);
      } else {
        part = line.isEmpty() ? "" : part + line + "\n";
      }
    }
  }

  /** Copies a part, and then the parts that it names. */
  private void copy(String global) {
    String part = requireNonNull(parts.get(global), global);
    if (!copied.add(global)) {
      return;
    } else if (part.indexOf('\n') < 0) {
      lines.add(part.contains(TEXT) ? defineText(global) : part);
      return;
    }
    StringBuilder function = new StringBuilder();
    List<String> named = new ArrayList<>();
    int done = 0;
    for (int at = part.indexOf('@'); at >= 0; at = part.indexOf('@', done)) {
      String name = nameAt(part, at);
      named.add(name);
      function.append(part, done, at).append(operand(name));
      done = at + 1 + name.length();
    }
    functions.add(function.append(part, done, part.length()).toString());
    for (String name : named) {
      copy(name);
    }
  }

  private static String nameAt(String text, int at) {
    int end = at + 1;
    while (Character.isLetterOrDigit(text.charAt(end)) || "._".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return text.substring(at + 1, end);
  }

  /** A text is an array, and its users want the address of its first byte. */
  private String operand(String global) {
    return requireNonNull(parts.get(global), global).contains(TEXT)
        ? "bitcast (" + arrayType(global) + "* @" + linkedName(global) + " to i8*)"
        : "@" + global;
  }

  private String defineText(String global) {
    return "@"
        + linkedName(global)
        + " = weak constant "
        + arrayType(global)
        + " c"
        + Ir.string(text(global));
  }

  /** The linker merges weak constants by name, and several libraries may be linked together. */
  private String linkedName(String global) {
    return global.equals(FILE) && !unit.hasMain()
        ? FILE + "." + Integer.toHexString(text(FILE).hashCode())
        : global;
  }

  private String arrayType(String global) {
    return "[" + text(global).getBytes(UTF_8).length + " x i8]";
  }

  private String text(String global) {
    String line = requireNonNull(parts.get(global));
    String written = line.substring(line.indexOf(TEXT) + TEXT.length(), line.length() - 1);
    return (global.equals(FILE)
            ? Printable.text(unit.source().name())
            : written.replace("\\n", "\n"))
        + "\0";
  }
}
