package petit.compiler.semantic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.ast.Function;
import petit.compiler.ast.Parameter;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;

/** The names that one function's body can use: its own table of parameters, and the functions. */
final class Scope {
  final Program program;
  final Function function;
  final FunctionTable functions;
  final Map<String, VariableSymbol> parameters = new LinkedHashMap<>(4);

  /** Parameters declared twice. Their uses are not checked. */
  final List<String> ambiguous = new ArrayList<>();

  /** Builds the table of {@code function}'s parameters, and reports any declared twice. */
  Scope(Program program, FunctionTable functions, Function function, Log log) {
    this.program = program;
    this.function = function;
    this.functions = functions;
    int index = 0;
    for (Parameter parameter : function.parameters()) {
      VariableSymbol earlier =
          parameters.putIfAbsent(parameter.name(), new VariableSymbol(parameter, index++));
      if (earlier != null) {
        ambiguous.add(parameter.name());
        log.report(NameErrors.parameterDeclaredTwice(parameter, earlier.declaration()));
      }
    }
  }
}
