package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.List;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.ast.Type;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.StageResult;

/**
 * Checks a program's declarations, from the top down, and has {@link BodyChecker} check each body.
 * A function sees only those above it, so one pass is enough.
 */
public final class Checker {
  private final Program program;
  private final FunctionTable table;
  private final Log log = new Log();

  Checker(Program program, FunctionTable table) {
    this.program = program;
    this.table = table;
  }

  public static StageResult<CheckedProgram> check(Program program) {
    return new Checker(program, new FunctionTable(program)).checkAll();
  }

  /** Checks a program that may also call the functions of {@code library}. */
  public static StageResult<CheckedProgram> check(Program program, CheckedProgram library) {
    return new Checker(program, new FunctionTable(library)).checkAll();
  }

  StageResult<CheckedProgram> checkAll() {
    List<CheckedFunction> functions = new ArrayList<>(program.functions().size());
    try {
      for (Function declaration : program.functions()) {
        functions.add(checkFunction(declaration));
      }
    } catch (Log.Stopped e) {
      // The log says why.
    }
    return new StageResult<>(
        new CheckedProgram(program, table.builtins(), List.copyOf(functions)), log.diagnostics());
  }

  private CheckedFunction checkFunction(Function declaration) {
    CheckedFunction function = new CheckedFunction(program.source(), declaration);
    Callee earlier = declaration.name().isEmpty() ? null : table.declare(function);
    if (declaration.isBroken()) { // It has had its error. Calls are checked against its parameters.
      function.result = InferredType.BROKEN;
      return function;
    } else if (earlier != null) {
      log.report(NameErrors.functionDeclaredTwice(declaration, earlier));
    }
    Scope scope = new Scope(program, table, declaration, log);

    // The first pass infers the result type. If the function calls itself, a second checks with it.
    BodyChecker pass = new BodyChecker(function, scope);
    InferredType result = pass.check(declaration.body());
    if (pass.sawRecursion() && result != InferredType.BROKEN) {
      function.result = result == InferredType.PENDING ? InferredType.INTEGER : result;
      pass = new BodyChecker(function, scope);
      result = pass.check(declaration.body());
    }
    function.result = result;
    if (pass.sawRecursion()) {
      function.recursion = Recursion.of(declaration);
    }

    if (earlier == null && declaration.name().equals("main")) {
      checkMain(function);
    }
    if (function.recursion.endless()) {
      log.report(endless(declaration));
    }
    log.reportAll(pass.findings());
    return function;
  }

  private void checkMain(CheckedFunction main) {
    boolean takesInteger = main.parameterCount() == 1 && main.parameterType(0) == Type.INTEGER;
    if (!takesInteger || main.result == InferredType.DOUBLE) {
      String message = "`main` must take one integer and return an integer: `main(integer i)`";
      String help =
          takesInteger
              ? "its body is a double, but its result is the exit status; print the value with `write`"
              : "`main` is called with 0; get input with `read(0)`";
      log.report(
          Diagnostic.of(ErrorCode.INVALID_MAIN, main.declaration().nameSpan(), message)
              .withHelp(help));
    }
  }

  private static Diagnostic endless(Function function) {
    String message = Printable.quote(function.name()) + " calls itself on every path";
    return Diagnostic.of(ErrorCode.ENDLESS_RECURSION, function.nameSpan(), message)
        .withHelp("it can never return; add an `if` with a branch that does not call it");
  }
}
