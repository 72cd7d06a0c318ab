package petit.compiler.semantic;

import petit.compiler.ast.Parameter;

/** A parameter, with its place in its function's list. */
public record VariableSymbol(Parameter declaration, int index) implements Symbol {}
