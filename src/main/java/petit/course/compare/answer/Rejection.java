package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.course.compare.answer.Fault.FaultKind;
import petit.view.ErrorFormat;

/**
 * Expects the compiler to reject an invalid program, with a message in any wording on either
 * stream, or with a status other than 0. Anything may follow the message, even a tree or a crash.
 *
 * @param message petitc's own message for the error
 * @param isNormalOutput recognises the lines that are not messages
 * @param locations the positions that the message may name; if empty, it does not need a position
 */
public record Rejection(
    ErrorCode error,
    String message,
    Predicate<String> isNormalOutput,
    List<ErrorLocation> locations)
    implements Expectation {
  /** How each {@link #example} begins. */
  public static final String HEADING = "an error";

  private Rejection(
      Source source,
      Diagnostic error,
      Predicate<String> isNormalOutput,
      List<ErrorLocation> locations) {
    this(
        error.code(),
        ErrorFormat.TUTORIAL.render(error, source, false).strip(),
        isNormalOutput,
        locations);
  }

  /** A rejection whose message does not need a position. */
  public static Rejection withoutPosition(
      Source source, Diagnostic error, Predicate<String> isNormalOutput) {
    return new Rejection(source, error, isNormalOutput, List.of());
  }

  /**
   * For tutorial 3. The message must give the line and column of the token. If the text ends too
   * early, any position near the end is accepted. So is the end of the first line, because a
   * calculator may stop reading there.
   */
  public static Rejection ofCalculation(Source source, Diagnostic error) {
    Span span = error.span();
    int line = source.position(span.start()).line();
    List<ErrorLocation> locations = new ArrayList<>();
    if (span.start() == span.end()) {
      locations.addAll(List.of(ErrorLocation.anywhereOn(line), ErrorLocation.anywhereOn(line + 1)));
    } else {
      locations.add(ErrorLocation.around(source, span));
    }
    if (line > 1) {
      int length = source.lineAround(0).end();
      locations.addAll(
          List.of(new ErrorLocation(1, length, length + 2), new ErrorLocation(2, 0, 2)));
    }
    return new Rejection(source, error, ExpectedValues::areValues, locations);
  }

  /**
   * For tutorial 5. The message must give the line of one of the errors. For an error about a
   * declaration or a variable, it must also give a column near the name. Other errors could be
   * reported at several tokens, so they need no column.
   */
  public static Rejection ofProgram(Source source, List<Diagnostic> errors) {
    List<ErrorLocation> locations = new ArrayList<>();
    for (Diagnostic error : errors) {
      ErrorLocation name = ErrorLocation.around(source, error.span());
      switch (error.code()) {
        case UNDECLARED_VARIABLE -> locations.add(name.extendLeft(1));
        case ALREADY_DECLARED -> locations.add(name.extendLeft("integer ".length()));
        case UNDECLARED_FUNCTION, ARGUMENT_COUNT, INCOMPATIBLE_TYPES ->
            locations.add(ErrorLocation.onLine(name.line()));
        default -> {
          return withoutPosition(source, errors.get(0), ExpectedTree::isNode);
        }
      }
    }
    return new Rejection(source, errors.get(0), ExpectedTree::isNode, locations);
  }

  @Override
  public String example() {
    return HEADING + ", in any words, such as\n" + message + "\n";
  }

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    List<CompilerMessage> messages = actual.messages(isNormalOutput);
    if (messages.isEmpty() && actual.crashed()) {
      return new Fault(FaultKind.COMPILER_CRASHED, actual.transcript());
    } else if (messages.isEmpty() && actual.status() == 0) {
      return new Fault(FaultKind.ACCEPTED, "no complaint, and status 0");
    } else if (locations.isEmpty() || messages.stream().anyMatch(it -> it.pointsAt(locations))) {
      return null;
    }
    String text = CompilerMessage.join(messages);
    return new Fault(
        FaultKind.MISPLACED, text.isEmpty() ? CompilerOutput.statusLine(actual.status()) : text);
  }
}
