package petit.compiler.symbols;

import java.util.List;
import petit.compiler.ast.Parameter;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/** What a caller needs to know of one of the program's functions. */
public record FunctionSymbol(
    String identifier,
    Source source,
    Span declaration,
    List<Parameter> parameters,
    InferredType result,
    boolean hasEffects)
    implements Callee {}
