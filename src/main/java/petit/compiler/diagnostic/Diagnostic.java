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
 * @param repair the edit that carries out the help, if there is exactly one way to do so
 * @param original the error as the parser found it, if this one points at an earlier cause
 */
public record Diagnostic(
    Severity severity,
    ErrorCode code,
    Span span,
    String message,
    List<Span> operands,
    @Nullable Note note,
    @Nullable String help,
    @Nullable Edit repair,
    @Nullable Diagnostic original) {

  /** A second place, and what to see there. */
  public record Note(Span span, String message) {}

  public static Diagnostic of(ErrorCode code, Span span, String message) {
    return new Diagnostic(code.severity(), code, span, message, List.of(), null, null, null, null);
  }

  public Diagnostic withOperands(Span left, Span right) {
    return new Diagnostic(
        severity, code, span, message, List.of(left, right), note, help, repair, original);
  }

  public Diagnostic withNote(Span place, String text) {
    return new Diagnostic(
        severity, code, span, message, operands, new Note(place, text), help, repair, original);
  }

  public Diagnostic withHelp(@Nullable String advice) {
    return new Diagnostic(severity, code, span, message, operands, note, advice, repair, original);
  }

  public Diagnostic withRepair(Span place, String text) {
    return new Diagnostic(
        severity, code, span, message, operands, note, help, new Edit(place, text), original);
  }

  /** A copy with another place and message, which keeps this error as its original. */
  public Diagnostic movedTo(Span place, String text) {
    return new Diagnostic(severity, code, place, text, operands, note, help, repair, this);
  }

  /** The error at the place where the course's compiler reports it. */
  public Diagnostic unmoved() {
    return original == null ? this : original;
  }

  public Diagnostic withSeverity(Severity other) {
    return new Diagnostic(other, code, span, message, operands, note, help, repair, original);
  }
}
