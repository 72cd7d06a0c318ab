package petit.compiler.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.source.Span;

/**
 * One thing to tell the programmer.
 *
 * @param span the place that it points at
 * @param message what is wrong
 * @param operands other text to underline beside the span
 * @param note a second place that explains the first
 * @param help what to do about it
 * @param repair the same as an edit, where the help names exactly one
 */
public record Diagnostic(
    Severity severity,
    ErrorCode code,
    Span span,
    String message,
    List<Span> operands,
    @Nullable Note note,
    @Nullable String help,
    @Nullable Edit repair) {

  /** A second place, and what to see there. */
  public record Note(Span span, String message) {}

  public static Diagnostic of(ErrorCode code, Span span, String message) {
    return new Diagnostic(code.severity(), code, span, message, List.of(), null, null, null);
  }

  public Diagnostic withOperands(Span left, Span right) {
    return new Diagnostic(severity, code, span, message, List.of(left, right), note, help, repair);
  }

  public Diagnostic withNote(Span place, String text) {
    return new Diagnostic(
        severity, code, span, message, operands, new Note(place, text), help, repair);
  }

  public Diagnostic withHelp(@Nullable String advice) {
    return new Diagnostic(severity, code, span, message, operands, note, advice, repair);
  }

  public Diagnostic withRepair(Span place, String text) {
    return new Diagnostic(
        severity, code, span, message, operands, note, help, new Edit(place, text));
  }

  public Diagnostic withSeverity(Severity other) {
    return new Diagnostic(other, code, span, message, operands, note, help, repair);
  }
}
