package petit.compiler.optimizer;

import static petit.compiler.optimizer.Primitive.*;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.ir.Term.Call;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.Support;
import petit.compiler.semantic.CheckedFunction;

/**
 * Has a tree-recursive function without effects remember its results. It becomes
 *
 * <pre>
 * f(n) = if isOff(f) then f.0(n) else if has(f, n) then get(f, n) else put(f, n, f.fresh(n))
 * </pre>
 *
 * <p>where {@code f.fresh} is the old body, and {@code f.0} a copy that calls only itself. Such a
 * function gives the same result for the same arguments, or else ends the program, so a remembered
 * result is as good as a call. Many, such as binomials, ask the same question again and again. For
 * those that do not, the cache in {@code cache.ll} switches itself off.
 */
final class Caching {
  /** The cache holds four doubles for the arguments, and a double holds any integer too. */
  private static final int KEYS = 4;

  private final CheckedFunction function;
  private final Expression origin;
  private final List<Term> parameters = new ArrayList<>();

  private Caching(CheckedFunction function) {
    this.function = function;
    this.origin = function.body();
    for (int i = 0; i < function.parameterCount(); i++) {
      parameters.add(new Term.Parameter(i, function.parameterType(i), origin));
    }
  }

  static List<IrFunction> rewrite(IrFunction routine) {
    CheckedFunction function = routine.function();
    if (!SelfInlining.isPureTreeRecursion(function)
        || function.recursion().innerCalls() < 2
        || function.parameterCount() > KEYS) {
      return List.of(routine);
    }
    String name = routine.name();
    IrFunction fresh = routine.copy(name + ".fresh", Role.CACHE_MISS, name);
    IrFunction plain = routine.copy(name + ".0", Role.CACHE_OFF, name + ".0");
    Term body = new Caching(function).lookUp(fresh, plain);
    return List.of(new IrFunction(name, Role.CACHED, function, body), fresh, plain);
  }

  private Term lookUp(IrFunction fresh, IrFunction plain) {
    Term number = new Term.Constant(function.declaration().start() + 1, Type.INTEGER, origin);
    List<Term> key = new ArrayList<>(List.of(number));
    for (int i = 0; i < KEYS; i++) {
      key.add(
          i < parameters.size()
              ? as(Type.DOUBLE, parameters.get(i))
              : new Term.Constant(0, Type.DOUBLE, origin));
    }
    List<Term> entry = new ArrayList<>(key);
    entry.add(as(Type.DOUBLE, call(fresh)));

    Term has = ask(CACHE_HAS, key, Type.INTEGER);
    Term cached =
        new If(
            has,
            ask(CACHE_GET, key, Type.DOUBLE),
            ask(CACHE_PUT, entry, Type.DOUBLE),
            Type.DOUBLE,
            origin);
    Term isOff = ask(CACHE_IS_OFF, List.of(number), Type.INTEGER);
    return new If(
        isOff, call(plain), as(function.resultType(), cached), function.resultType(), origin);
  }

  private Term call(IrFunction copy) {
    return new Call(
        Call.Kind.PLAIN, copy.name(), List.copyOf(parameters), function.resultType(), origin);
  }

  private Term as(Type type, Term term) {
    return term.type() == type
        ? term
        : ask(type == Type.DOUBLE ? TO_DOUBLE : TO_INTEGER, List.of(term), type);
  }

  private Term ask(Primitive primitive, List<Term> arguments, Type type) {
    return new Support(primitive, List.copyOf(arguments), type, origin);
  }
}
