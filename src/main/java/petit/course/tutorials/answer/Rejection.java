package petit.course.tutorials.answer;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Severity;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.text.Detail;
import petit.view.ErrorFormat;

/**
 * An invalid program has to be rejected: by a message in any words on either stream, or by an exit
 * status that valid programs do not get. After the message anything may follow, even a crash.
 *
 * @param message petitc's own words for the error
 * @param places where a message may put the error; if there are none, it needs no position
 * @param isResult knows the lines that are no message
 */
public record Rejection(
    ErrorCode error, String message, List<ErrorLocation> places, Predicate<String> isResult)
    implements Expectation {
  /** How each {@link #example} begins. */
  public static final String HEADING = "an error";

  /** Expects the first of petitc's own errors, at one of the places if there are any. */
  public static Rejection of(
      StageResult<?> ours, Source source, List<ErrorLocation> places, Predicate<String> isResult) {
    Diagnostic error = errorsIn(ours).get(0);
    String message = ErrorFormat.TUTORIAL.render(error, source, false).strip();
    return new Rejection(error.code(), message, places, isResult);
  }

  public static List<Diagnostic> errorsIn(StageResult<?> result) {
    return result.diagnostics().stream()
        .filter(it -> it.severity() == Severity.ERROR)
        .map(Diagnostic::unmoved)
        .toList();
  }

  @Override
  public String example() {
    return HEADING + ", in any words, such as\n" + message + "\n";
  }

  @Override
  public @Nullable Fault check(CompilerOutput actual) {
    Fault fault = checkMessages(actual);
    CompilerOutput apart = fault == null ? null : actual.withMessagesApart(isResult);
    if (apart == null) {
      return fault;
    }
    Fault remaining = checkMessages(apart);
    return remaining != null
        ? remaining
        : Problem.MESSAGE_AFTER_TEXT
            .of()
            .with(
                Detail.output("expected", example()), Detail.endOfOutput("actual", actual.text()));
  }

  private @Nullable Fault checkMessages(CompilerOutput actual) {
    List<CompilerMessage> messages = actual.withoutTree().messages(isResult);
    Detail expected = Detail.output("expected", example());
    String status = actual.run().describeStatus();
    if (messages.isEmpty() && actual.crashed()) {
      return actual.crash();
    } else if (messages.isEmpty() && !actual.habits().isRejection(actual.run().status())) {
      String same = actual.run().status() == 0 ? "" : ", as for a valid program";
      return Problem.INVALID_ACCEPTED
          .of()
          .with(expected, new Detail("actual", "no error message was found, and " + status + same));
    }
    Fault wrong = places.isEmpty() ? null : Misplacement.of(places, messages, actual.habits());
    String said = messages.isEmpty() ? "no message, and " + status : CompilerMessage.join(messages);
    return wrong == null ? null : wrong.with(expected, Detail.output("actual", said));
  }
}
