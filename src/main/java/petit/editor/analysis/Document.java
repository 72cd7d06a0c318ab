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
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.Callee;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.semantic.Symbol;
import petit.compiler.semantic.UndeclaredName;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;

/** One version of a text, and what the front end makes of it. */
public final class Document {
  private final StageResult<Program> parsed;
  private final StageResult<CheckedProgram> checked;
  private final Map<CheckedFunction, Map<Integer, Symbol>> symbols = new HashMap<>();
  private @Nullable Outline outline;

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

  public List<Diagnostic> diagnostics() {
    return checked.diagnostics();
  }

  public List<CheckedFunction> functions() {
    return checked.value().functions();
  }

  /** Made when a question first needs it, since most versions are only ever checked. */
  public Outline outline() {
    if (outline == null) {
      outline = new Outline(source(), functions());
    }
    return outline;
  }

  List<Builtin> builtins() {
    return checked.value().table().builtins();
  }

  @Nullable Callee callee(String name) {
    return checked.value().table().find(name);
  }

  /** The name with that index among the tokens. Null for a variable that is in no function. */
  @Nullable Name name(int index) {
    Token token = outline().token(index);
    CheckedFunction function = outline().functionAround(token.start());
    Symbol symbol =
        function == null
            ? null
            : symbols
                .computeIfAbsent(function, CheckedFunction::symbolsByOffset)
                .get(token.start());
    if (symbol == null || symbol instanceof UndeclaredName) {
      symbol = lookUp(token.text(), outline().namesFunction(index), function);
    }
    boolean isLost = function == null && !symbol.isFunction();
    return isLost ? null : new Name(this, token, symbol, symbol.isFunction() ? null : function);
  }

  /** For a half-typed body, which has no tree, and for a call of a function further down. */
  private Symbol lookUp(String name, boolean isFunction, @Nullable CheckedFunction around) {
    Stream<? extends Symbol> table =
        isFunction
            ? Stream.ofNullable(callee(name))
            : Stream.ofNullable(around).flatMap(function -> function.parameters().stream());
    Optional<? extends Symbol> found = table.filter(it -> it.identifier().equals(name)).findFirst();
    return found.isPresent() ? found.get() : new UndeclaredName(name, isFunction);
  }
}
