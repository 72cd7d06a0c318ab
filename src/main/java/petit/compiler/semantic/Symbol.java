package petit.compiler.semantic;

/** What a name in an expression stands for. */
public sealed interface Symbol permits VariableSymbol, Callee {}
