package petit.compiler.symbols;

import java.util.Map;
import java.util.Set;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;

/**
 * The names that one function's body can use.
 *
 * @param variables the function's own symbol table
 * @param ambiguous the parameters that are declared twice; their uses are not checked
 */
public record Scope(
    Program program,
    Function function,
    FunctionTable functions,
    Map<String, VariableSymbol> variables,
    Set<String> ambiguous) {}
