package petit.compiler.symbols;

import java.util.List;
import petit.compiler.ast.Parameter;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/**
 * What a caller needs to know of one of the program's functions.
 *
 * @param mayDivideByZero whether it, or a function that it calls, divides integers by something
 *     other than a literal
 */
public record FunctionSymbol(
    String identifier,
    Source source,
    Span declaration,
    List<Parameter> parameters,
    InferredType result,
    boolean hasEffects,
    boolean mayDivideByZero)
    implements Callee {}
