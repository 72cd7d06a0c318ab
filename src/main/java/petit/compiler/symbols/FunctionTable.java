package petit.compiler.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table of functions. It starts with the built-ins, and grows down the file. */
public final class FunctionTable {
  private final Map<String, Callee> callees = new LinkedHashMap<>();

  /** Names declared twice. Nobody knows which one a call means, so such calls are not checked. */
  private final Set<String> ambiguous = new HashSet<>();

  public FunctionTable() {
    for (Builtin builtin : Builtin.NAMED) {
      callees.put(builtin.identifier(), builtin);
    }
  }

  public @Nullable Callee find(String name) {
    return callees.get(name);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(callees.keySet());
  }

  /** The built-ins that the program has not replaced with its own functions. */
  public List<Builtin> builtins() {
    List<Builtin> builtins = new ArrayList<>();
    for (Builtin builtin : Builtin.NAMED) {
      if (find(builtin.identifier()) == builtin) {
        builtins.add(builtin);
      }
    }
    return builtins;
  }

  /** Takes out {@code get} or {@code set}, if that is the name, for a program that has its own. */
  public void removeReplaceable(String name) {
    if (find(name) instanceof Builtin builtin && builtin.isReplaceable()) {
      callees.remove(name);
    }
  }

  /** Adds a function, or replaces it when more is known. An ambiguous name keeps its first. */
  public void put(FunctionSymbol function) {
    if (!function.identifier().isEmpty() && !isAmbiguous(function.identifier())) {
      callees.put(function.identifier(), function);
    }
  }

  public void markAmbiguous(String name) {
    ambiguous.add(name);
  }

  public boolean isAmbiguous(String name) {
    return ambiguous.contains(name);
  }
}
