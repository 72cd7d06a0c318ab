package petit.compiler.optimizer;

import static petit.compiler.ir.Term.CacheOperation.CACHE_CALLS;
import static petit.compiler.ir.Term.CacheOperation.CACHE_GET;
import static petit.compiler.ir.Term.CacheOperation.CACHE_HAS;
import static petit.compiler.ir.Term.CacheOperation.CACHE_IS_OFF;
import static petit.compiler.ir.Term.CacheOperation.CACHE_PUT;
import static petit.compiler.ir.Term.CacheOperation.TO_DOUBLE;
import static petit.compiler.ir.Term.CacheOperation.TO_INTEGER;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Expression;
import petit.compiler.ast.Type;
import petit.compiler.ir.IrFunction;
import petit.compiler.ir.IrFunction.Role;
import petit.compiler.ir.IrFunction.TailCalls;
import petit.compiler.ir.Term;
import petit.compiler.ir.Term.CacheCall;
import petit.compiler.ir.Term.CallKind;
import petit.compiler.ir.Term.Constant;
import petit.compiler.ir.Term.FunctionCall;
import petit.compiler.ir.Term.If;
import petit.compiler.ir.Term.VariableUse;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.symbols.VariableSymbol;

/**
 * Memoization: makes a tree-recursive function without effects remember its results. It becomes
 *
 * <pre>
 * f(n) = if isOff(f) then f.0(n) else f.cached(n)
 * f.cached(n) = if has(f, n) then get(f, n) else put(f, n, calls(f), f.fresh(n))
 * </pre>
 *
 * <p>where {@code f.fresh} is the old body, and {@code f.0} a copy that calls only itself. Such a
 * function always gives the same result for the same arguments, and many, such as binomials, repeat
 * their calls. Where the cache saves less than it costs, {@code cache.ll} switches it off.
 */
final class Caching {
  /** The cache holds four doubles for the arguments. An integer is kept in a double's bits. */
  private static final int KEYS = 4;

  private final CheckedFunction function;
  private final Expression origin;
  private final Term number;
  private final List<Term> parameters = new ArrayList<>();

  private Caching(CheckedFunction function) {
    this.function = function;
    this.origin = function.body();
    this.number = new Constant(function.declaration().start() + 1, Type.INTEGER, origin);
    for (VariableSymbol parameter : function.parameters()) {
      parameters.add(new VariableUse(parameter, parameter.type(), origin));
    }
  }

  static List<IrFunction> rewrite(IrFunction original) {
    CheckedFunction function = original.checked();
    if (!SelfInlining.isPureTreeRecursion(function)
        || function.recursion().innerCalls() < 2
        || function.parameters().size() > KEYS) {
      return List.of(original);
    }
    String name = original.name();
    IrFunction fresh = FunctionCopier.copy(original, name + ".fresh", Role.CACHE_MISS, name);
    IrFunction plain = FunctionCopier.copy(original, name + ".0", Role.CACHE_OFF, name + ".0");
    Caching caching = new Caching(function);
    IrFunction cached =
        new IrFunction(
            name + ".cached", Role.CACHED, function, TailCalls.NONE, caching.lookUp(fresh));
    Term choice = caching.choose(plain, cached);
    return List.of(
        new IrFunction(name, Role.CACHE_SWITCH, function, TailCalls.NONE, choice),
        cached,
        fresh,
        plain);
  }

  private Term choose(IrFunction plain, IrFunction cached) {
    Term isOff = new CacheCall(CACHE_IS_OFF, List.of(number), Type.INTEGER, origin);
    return new If(isOff, call(plain), call(cached), false, function.resultType(), origin);
  }

  private Term lookUp(IrFunction fresh) {
    List<Term> key = new ArrayList<>(List.of(number));
    for (Term parameter : parameters) {
      key.add(convert(parameter, Type.DOUBLE));
    }
    while (key.size() <= KEYS) {
      key.add(new Constant(0, Type.DOUBLE, origin));
    }
    List<Term> keyAndResult = new ArrayList<>(key);
    keyAndResult.add(new CacheCall(CACHE_CALLS, List.of(number), Type.DOUBLE, origin));
    keyAndResult.add(convert(call(fresh), Type.DOUBLE));

    Term has = new CacheCall(CACHE_HAS, key, Type.INTEGER, origin);
    Term get = new CacheCall(CACHE_GET, key, Type.DOUBLE, origin);
    Term put = new CacheCall(CACHE_PUT, keyAndResult, Type.DOUBLE, origin);
    return convert(new If(has, get, put, false, Type.DOUBLE, origin), function.resultType());
  }

  private Term call(IrFunction copy) {
    return new FunctionCall(CallKind.PLAIN, copy.name(), parameters, function.resultType(), origin);
  }

  private Term convert(Term term, Type type) {
    return term.type() == type
        ? term
        : new CacheCall(type == Type.DOUBLE ? TO_DOUBLE : TO_INTEGER, List.of(term), type, origin);
  }
}
