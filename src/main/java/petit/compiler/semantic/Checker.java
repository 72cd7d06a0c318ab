package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.errors.NameErrors;
import petit.compiler.semantic.errors.TypeErrors;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.FunctionSymbol;
import petit.compiler.symbols.FunctionTable;
import petit.compiler.symbols.InferredType;
import petit.compiler.symbols.Scope;
import petit.compiler.symbols.VariableSymbol;

/**
 * Checks a program's declarations, from the top down, and has a {@link BodyChecker} check each
 * body. A function sees only those above it, so one pass over the file is enough.
 */
public final class Checker {
  private final Program program;
  private final FunctionTable table;

  private Checker(Program program, FunctionTable table) {
    this.program = program;
    this.table = table;
  }

  /** The program may call the functions in the table, and its own are added to them. */
  public static StageResult<CheckedProgram> check(Program program, FunctionTable table) {
    for (Function function : program.functions()) {
      table.removeReplaceable(function.name());
    }
    for (String name : program.unreadable()) {
      table.removeReplaceable(name);
    }
    Checker checker = new Checker(program, table);
    Log log = new Log();
    List<CheckedFunction> functions = new ArrayList<>();
    for (Function function : program.functions()) {
      // A function with a syntax error is declared, but it gets no second error.
      functions.add(checker.check(function, function.isBroken() ? log.draft() : log));
    }
    return new StageResult<>(
        new CheckedProgram(program, table, List.copyOf(functions)), log.diagnostics());
  }

  private CheckedFunction check(Function function, Log log) {
    Callee earlier = table.find(function.name());
    if (earlier != null) {
      log.report(NameErrors.functionDeclaredTwice(function, earlier));
      table.markAmbiguous(function.name());
    }
    Scope scope = new Scope(program, function, table, new LinkedHashMap<>(), new HashSet<>());
    List<VariableSymbol> parameters = declareParameters(scope, log);

    // The first pass infers the result type. If the function calls itself, a second checks with it.
    declare(function, InferredType.PENDING, null);
    BodyChecker body = new BodyChecker(scope, log.draft());
    InferredType result = body.check(function.body());
    if (body.callsItself && result != InferredType.BROKEN) {
      declare(function, result == InferredType.PENDING ? InferredType.INTEGER : result, null);
      body = new BodyChecker(scope, log.draft());
      result = body.check(function.body());
    }
    FunctionSymbol symbol = declare(function, result, body);
    Recursion recursion = body.callsItself ? RecursionFinder.find(function) : Recursion.NONE;

    if (earlier == null && function.name().equals("main")) {
      checkMain(symbol, log);
    }
    if (recursion.isEndless()) {
      log.report(TypeErrors.endlessRecursion(function));
    }
    log.keep(body.log);
    return new CheckedFunction(function, symbol, parameters, body.types, body.symbols, recursion);
  }

  /** {@code body} is null until the body has been checked. */
  private FunctionSymbol declare(
      Function function, InferredType result, @Nullable BodyChecker body) {
    FunctionSymbol symbol =
        new FunctionSymbol(
            function.name(),
            program.source(),
            function.nameSpan(),
            function.parameters(),
            result,
            body != null && body.hasEffects,
            body != null && body.mayDivideByZero);
    table.put(symbol);
    return symbol;
  }

  private static List<VariableSymbol> declareParameters(Scope scope, Log log) {
    List<VariableSymbol> symbols = new ArrayList<>();
    for (Parameter parameter : scope.function().parameters()) {
      VariableSymbol symbol =
          new VariableSymbol(
              parameter.name(), parameter.nameSpan(), InferredType.of(parameter.type()));
      symbols.add(symbol);
      VariableSymbol earlier = scope.variables().putIfAbsent(parameter.name(), symbol);
      if (earlier != null) {
        log.report(NameErrors.parameterDeclaredTwice(parameter, earlier));
        scope.ambiguous().add(parameter.name());
      }
    }
    return List.copyOf(symbols);
  }

  private static void checkMain(FunctionSymbol main, Log log) {
    boolean takesInteger =
        main.parameters().size() == 1 && main.parameters().get(0).type() == Type.INTEGER;
    if (!takesInteger || main.result() == InferredType.DOUBLE) {
      log.report(TypeErrors.invalidMain(main, takesInteger));
    }
  }
}
