package petit.editor.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.Symbol;
import petit.compiler.symbols.UndeclaredName;
import petit.compiler.syntax.Token;

/** One version of a source text, with the results of parsing and checking it. */
public final class Document {
  private final StageResult<Program> parsed;
  private final StageResult<CheckedProgram> checked;
  private final Map<CheckedFunction, Map<Integer, Symbol>> symbols = new HashMap<>();
  private @Nullable TokenIndex tokens;

  public Document(Source source) {
    parsed = Pipeline.parse(source);
    checked = Pipeline.check(parsed);
  }

  public Source source() {
    return parsed.value().source();
  }

  public StageResult<Program> parsed() {
    return parsed;
  }

  public StageResult<CheckedProgram> checked() {
    return checked;
  }

  public List<Diagnostic> diagnostics() {
    return checked.diagnostics();
  }

  public List<CheckedFunction> functions() {
    return checked.value().functions();
  }

  /** Built on first use, because most versions of a text only need their diagnostics. */
  public TokenIndex tokens() {
    if (tokens == null) {
      tokens = new TokenIndex(source(), functions());
    }
    return tokens;
  }

  List<Builtin> builtins() {
    return checked.value().table().builtins();
  }

  @Nullable Callee callee(String name) {
    return checked.value().table().find(name);
  }

  /** Resolves the name with this token index. Returns null for a variable outside any function. */
  @Nullable ResolvedName name(int index) {
    Token token = tokens().token(index);
    CheckedFunction function = tokens().functionAround(token.start());
    Symbol symbol =
        function == null
            ? null
            : symbols
                .computeIfAbsent(function, CheckedFunction::symbolsByOffset)
                .get(token.start());
    if (symbol == null || symbol instanceof UndeclaredName) {
      symbol = lookUp(token.text(), tokens().isFunctionName(index), function);
    }
    boolean isOutsideFunction = function == null && !symbol.isFunction();
    return isOutsideFunction
        ? null
        : new ResolvedName(this, token, symbol, symbol.isFunction() ? null : function);
  }

  /**
   * Resolves what the checker did not: a name in an unparsed body, or a call to a later function.
   */
  private Symbol lookUp(String name, boolean isFunction, @Nullable CheckedFunction around) {
    Stream<? extends Symbol> table =
        isFunction
            ? Stream.ofNullable(callee(name))
            : Stream.ofNullable(around).flatMap(function -> function.parameters().stream());
    Optional<? extends Symbol> found = table.filter(it -> it.identifier().equals(name)).findFirst();
    return found.isPresent() ? found.get() : new UndeclaredName(name, isFunction);
  }
}
