package petit.semantic;

import petit.ast.Parameter;

/** A parameter, with its place in its function's list. */
public record ParameterSymbol(Parameter declaration, int index) implements Symbol {}
