package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;

/** The one symbol table of functions. It grows as the checker goes down the file. */
final class FunctionTable {
  private final Map<String, Callee> callees;
  private final List<Builtin> builtins = new ArrayList<>();

  /** Names declared twice. Nobody knows which one a call means, so such calls are not checked. */
  private final Set<String> ambiguous = new HashSet<>();

  /** A table of the built-ins that {@code program} does not replace. */
  FunctionTable(Program program) {
    callees = new LinkedHashMap<>(2 * program.functions().size() + 16);
    builtins.addAll(Builtin.NAMED);
    for (Builtin builtin : builtins) {
      callees.put(builtin.petitName(), builtin);
    }
    for (Function function : program.functions()) {
      giveWayTo(function.name());
    }
    for (String name : program.unreadable()) {
      giveWayTo(name);
    }
  }

  private void giveWayTo(String name) {
    if (callees.get(name) instanceof Builtin builtin && builtin.isReplaceable()) {
      callees.remove(name);
      builtins.remove(builtin);
    }
  }

  /** A table of all that is in scope at the end of {@code library}. */
  FunctionTable(CheckedProgram library) {
    callees = new LinkedHashMap<>();
    for (Builtin builtin : library.builtins()) {
      builtins.add(builtin);
      callees.put(builtin.petitName(), builtin);
    }
    for (CheckedFunction function : library.functions()) {
      callees.put(function.name(), function);
    }
  }

  /** Adds a function, unless its name is taken: then it returns what has the name. */
  @Nullable Callee declare(CheckedFunction function) {
    Callee earlier = callees.putIfAbsent(function.name(), function);
    if (earlier != null) {
      ambiguous.add(function.name());
    }
    return earlier;
  }

  void replace(String name, CheckedFunction function) {
    callees.put(name, function);
  }

  @Nullable Callee find(String name) {
    return callees.get(name);
  }

  boolean isAmbiguous(String name) {
    return ambiguous.contains(name);
  }

  Set<String> names() {
    return callees.keySet();
  }

  List<Builtin> builtins() {
    return List.copyOf(builtins);
  }
}
