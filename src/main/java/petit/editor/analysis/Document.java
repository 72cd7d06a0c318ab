package petit.editor.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.Callee;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.CheckedProgram;
import petit.compiler.source.Source;

/** One version of a text, and what the front end makes of it. */
public final class Document {
  private final StageResult<Program> parsed;
  private final StageResult<CheckedProgram> checked;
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
    return checked.value().builtins();
  }

  /** What a call of that name can mean: nothing, one function, or a built-in in each type. */
  List<Callee> callees(String name) {
    List<Callee> found = new ArrayList<>();
    for (Builtin builtin : Builtin.values()) {
      if (builtin.petitName().equals(name)
          && builtins().stream().anyMatch(it -> it.petitName().equals(name))) {
        found.add(builtin);
      }
    }
    return found.isEmpty()
        ? functions().stream()
            .filter(it -> it.name().equals(name))
            .limit(1)
            .map(Callee.class::cast)
            .toList()
        : found;
  }
}
