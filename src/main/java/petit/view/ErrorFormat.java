package petit.view;

import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.source.Position;
import petit.compiler.source.Source;

/** The ways to print a diagnostic. */
public enum ErrorFormat {
  HUMAN,
  JSON,
  TUTORIAL;

  /** The diagnostic as whole lines. Only the human format has colour. */
  public String render(Diagnostic diagnostic, Source source, boolean color) {
    return switch (this) {
      case HUMAN -> new HumanRenderer(source, color).render(diagnostic);
      case JSON -> JsonRenderer.render(diagnostic, source);
      case TUTORIAL -> {
        Diagnostic plain = diagnostic.unmoved();
        Position at = source.position(plain.span().start());
        yield "Line " + at.line() + ", column " + at.column() + ": " + plain.message() + "\n";
      }
    };
  }
}
