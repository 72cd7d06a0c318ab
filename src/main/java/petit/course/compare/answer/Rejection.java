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
 * An invalid program has to be refused: by a message in any words on either stream, or by a failing
 * status. What follows the message is free, be it a tree or a crash.
 */
public final class Rejection implements Expectation {
  /** How each {@link #example} begins. */
  public static final String HEADING = "an error";

  private final Source source;
  private final Diagnostic error;
  private final Predicate<String> isProduct;

  /** Where the message may put the error. If there are none, it need not say. */
  private final List<ErrorLocation> places;

  private Rejection(
      Source source, Diagnostic error, Predicate<String> isProduct, List<ErrorLocation> places) {
    this.source = source;
    this.error = error;
    this.isProduct = isProduct;
    this.places = places;
  }

  /** One that needs no position. {@code isProduct} knows the lines that are no message. */
  public static Rejection plain(Source source, Diagnostic error, Predicate<String> isProduct) {
    return new Rejection(source, error, isProduct, List.of());
  }

  /**
   * Tutorial 3: with the line and column of the token, or anywhere near the end if the text is cut
   * short. A calculator may stop at the first line's end, and then finds the error there.
   */
  public static Rejection ofCalculation(Source source, Diagnostic error) {
    Span span = error.span();
    int line = source.position(span.start()).line();
    List<ErrorLocation> places = new ArrayList<>();
    if (span.start() == span.end()) {
      places.addAll(List.of(ErrorLocation.anywhereOn(line), ErrorLocation.anywhereOn(line + 1)));
    } else {
      places.add(ErrorLocation.around(source, span));
    }
    if (line > 1) {
      int length = source.lineAround(0).end();
      places.addAll(List.of(new ErrorLocation(1, length, length + 2), new ErrorLocation(2, 0, 2)));
    }
    return new Rejection(source, error, ExpectedValues::areValues, places);
  }

  /**
   * Tutorial 5: with the line of one of the errors. Where the error is a name, also with a column
   * near it; other errors have several tokens that could be blamed.
   */
  public static Rejection ofProgram(Source source, List<Diagnostic> errors) {
    List<ErrorLocation> places = new ArrayList<>();
    for (Diagnostic error : errors) {
      ErrorLocation name = ErrorLocation.around(source, error.span());
      switch (error.code()) {
        case UNDECLARED_VARIABLE ->
            places.add(new ErrorLocation(name.line(), name.firstColumn() - 1, name.lastColumn()));
        case ALREADY_DECLARED ->
            places.add(
                new ErrorLocation(
                    name.line(), name.firstColumn() - "integer ".length(), name.lastColumn()));
        case UNDECLARED_FUNCTION, ARGUMENT_COUNT, INCOMPATIBLE_TYPES ->
            places.add(ErrorLocation.onLine(name.line()));
        default -> {
          return plain(source, errors.get(0), ExpectedTree::isNode);
        }
      }
    }
    return new Rejection(source, errors.get(0), ExpectedTree::isNode, places);
  }

  @Override
  public ErrorCode error() {
    return error.code();
  }

  @Override
  public String example() {
    return HEADING + ", in any words, such as\n" + message() + "\n";
  }

  /** petitc's own words for the error. */
  public String message() {
    return ErrorFormat.TUTORIAL.render(error, source, false).strip();
  }

  @Override
  public @Nullable Fault check(CompilerOutput reply) {
    List<CompilerMessage> remarks = reply.remarks(isProduct);
    if (remarks.isEmpty() && reply.crashed()) {
      return new Fault(FaultKind.COMPILER_CRASHED, reply.transcript());
    }
    boolean placed = remarks.stream().anyMatch(it -> ErrorLocation.isNamed(places, it));
    if (remarks.isEmpty() && reply.status() == 0) {
      return new Fault(FaultKind.ACCEPTED, "no complaint, and status 0");
    } else if (placed || places.isEmpty()) {
      return null;
    }
    String said = String.join("\n", remarks.stream().map(CompilerMessage::text).toList());
    return new Fault(FaultKind.MISPLACED, said.isEmpty() ? CompilerOutput.ending(reply.status()) : said);
  }
}
