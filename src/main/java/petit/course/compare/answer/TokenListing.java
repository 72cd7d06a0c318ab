package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.text.Output;
import petit.course.compare.answer.Fault.FaultKind;
import petit.view.TokenView;

/**
 * Tutorials 1 and 2: the token lines, and an error at each stray character.
 *
 * <p>A string with a bad escape needs an error on its line, and may yield a {@code STRLIT} or not.
 * From an open string on, nothing is asked but a complaint.
 */
public final class TokenListing implements Expectation {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(?:INTEGER|DOUBLE|IF|THEN|ELSE|[()=,*/+-]|(?:IDENTIFIER|NATURAL|DECIMAL|STRLIT)\\(.*)");

  /** Among the tokens, it stands for a {@code STRLIT} that may be missing. */
  private static final String ANY_STRING = "";

  private final String example;
  private final List<String> tokens = new ArrayList<>();
  private final List<List<ErrorLocation>> errors = new ArrayList<>();

  /** The lines of the bad strings, each of which may get several errors. */
  private final List<ErrorLocation> badStrings = new ArrayList<>();

  private boolean endsInOpenString;

  public TokenListing(Source source) {
    example = Output.capture(out -> TokenView.printTokens(source, out));
    for (Token token : TokenReader.all(source)) {
      if (token.kind() == TokenKind.OPEN_STRING) {
        endsInOpenString = true;
        break;
      } else if (token.kind() == TokenKind.BAD_STRING) {
        ErrorLocation line = ErrorLocation.onLine(source.position(token.start()).line());
        badStrings.add(line);
        errors.add(List.of(line));
        tokens.add(ANY_STRING);
      } else if (token.kind() == TokenKind.BAD_CHARACTER) {
        errors.add(ErrorLocation.at(source, token.start()));
      } else if (!token.kind().isSkipped()) {
        tokens.add(TokenView.label(token));
      }
    }
  }

  public static boolean isToken(String line) {
    return TOKEN.matcher(line).matches();
  }

  @Override
  public String example() {
    return example;
  }

  @Override
  public @Nullable ErrorCode error() {
    return errors.isEmpty() && !endsInOpenString ? null : ErrorCode.UNRECOGNIZED_CHARACTER;
  }

  @Override
  public @Nullable Fault check(CompilerOutput reply) {
    FaultKind kind = reply.crashed() ? FaultKind.COMPILER_CRASHED : checkTokens(reply);
    kind = kind != null ? kind : checkErrors(new ArrayList<>(reply.remarks(TokenListing::isToken)));
    return kind == null ? null : new Fault(kind, reply.transcript());
  }

  private @Nullable FaultKind checkTokens(CompilerOutput reply) {
    List<String> printed =
        reply.lines().stream()
            .filter(line -> isToken(line) || (error() == null && !isWarning(line, reply)))
            .toList();
    int next = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String found = next < printed.size() ? printed.get(next) : null;
      if (tokens.get(i).equals(ANY_STRING)) {
        boolean belongsToNext = i + 1 < tokens.size() && tokens.get(i + 1).equals(found);
        next += found != null && found.startsWith("STRLIT(") && !belongsToNext ? 1 : 0;
      } else if (tokens.get(i).equals(found)) {
        next++;
      } else {
        boolean gaveUp = found == null && reply.complains(TokenListing::isToken) && error() != null;
        return gaveUp ? FaultKind.GAVE_UP : FaultKind.WRONG_TEXT;
      }
    }
    return next == printed.size() || endsInOpenString ? null : FaultKind.WRONG_TEXT;
  }

  private static boolean isWarning(String line, CompilerOutput reply) {
    return new CompilerMessage(CompilerMessage.cut(line), reply.program()).isWarning();
  }

  /** Takes from {@code remarks} one for each error. What is left must not be another error. */
  private @Nullable FaultKind checkErrors(List<CompilerMessage> remarks) {
    long complaints = remarks.stream().filter(CompilerMessage::isComplaint).count();
    for (List<ErrorLocation> places : errors) {
      CompilerMessage found =
          remarks.stream().filter(it -> ErrorLocation.isNamed(places, it)).findFirst().orElse(null);
      if (found == null) {
        return complaints < errors.size() ? FaultKind.UNREPORTED : FaultKind.MISPLACED;
      }
      remarks.remove(found);
    }
    if (endsInOpenString) {
      return remarks.stream().anyMatch(it -> it.isComplaint() || it.isWarning())
          ? null
          : FaultKind.UNREPORTED;
    }
    remarks.removeIf(it -> ErrorLocation.isNamed(badStrings, it) || !(errors.isEmpty() || it.isLocated()));
    return remarks.stream().anyMatch(CompilerMessage::isComplaint) ? FaultKind.INVENTED : null;
  }
}
