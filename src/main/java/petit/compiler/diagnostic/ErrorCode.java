package petit.compiler.diagnostic;

import java.util.Locale;
import petit.compiler.text.Resources;

/** Every kind of diagnostic. Each has a page in {@code src/main/resources/petit/explain}. */
public enum ErrorCode {
  UNRECOGNIZED_CHARACTER(Severity.ERROR),
  INVALID_ESCAPE(Severity.ERROR),
  UNTERMINATED_STRING(Severity.ERROR),
  LITERAL_TOO_LARGE(Severity.ERROR),
  SYNTAX(Severity.ERROR),
  ALREADY_DECLARED(Severity.ERROR),
  UNDECLARED_VARIABLE(Severity.ERROR),
  UNDECLARED_FUNCTION(Severity.ERROR),
  ARGUMENT_COUNT(Severity.ERROR),
  INCOMPATIBLE_TYPES(Severity.ERROR),
  INVALID_MAIN(Severity.ERROR),
  LIMIT_EXCEEDED(Severity.ERROR),
  UNTERMINATED_COMMENT(Severity.WARNING),
  UNUSUAL_SPACE(Severity.WARNING),
  DIVISION_BY_ZERO(Severity.WARNING),
  ENDLESS_RECURSION(Severity.WARNING),
  MISLEADING_INDENTATION(Severity.WARNING);

  private final Severity severity;

  ErrorCode(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  /** The page that {@code petitc explain} prints. Its first line sums it up. */
  public String explanation() {
    return Resources.text("explain/" + this + ".txt");
  }

  /** The code as users see it, such as {@code argument-count}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
