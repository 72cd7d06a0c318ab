package petit.course.compare.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * Tutorials 1 and 2 expect one line for each token, and an error for each invalid character.
 *
 * <p>A string with a bad escape needs an error on its line, and may produce a {@code STRLIT} or
 * not. An unterminated string needs an error or a warning, and the tokens after it are not checked.
 */
public final class TokenListing implements Expectation {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*(?:INTEGER|DOUBLE|IF|THEN|ELSE|[()=,*/+-]|(?:IDENTIFIER|NATURAL|DECIMAL|STRLIT)\\(.*)");

  /** In the list of tokens, this stands for a {@code STRLIT} that may be missing. */
  private static final String ANY_STRING = "";

  private final String example;
  private final List<String> tokens = new ArrayList<>();
  private final List<List<ErrorLocation>> errors = new ArrayList<>();

  /** The lines of the bad strings, each of which may get several errors. */
  private final List<ErrorLocation> badStrings = new ArrayList<>();

  private boolean endsInOpenString;

  public TokenListing(Source source) {
    List<Token> all = TokenReader.all(source).stream().map(TokenListing::asInCourse).toList();
    example = Output.capture(out -> all.forEach(it -> TokenView.printToken(it, source, out)));
    for (Token token : all) {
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

  /** The course's lexer does not know a keyword or a sign that someone has added to petitc. */
  private static Token asInCourse(Token token) {
    TokenKind kind = token.kind();
    if (kind.isError()
        || kind.isSkipped()
        || kind == TokenKind.STRING
        || isToken(TokenView.label(token))) {
      return token;
    }
    kind = kind.isKeyword() ? TokenKind.IDENTIFIER : TokenKind.BAD_CHARACTER;
    return new Token(kind, token.start(), token.text());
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
  public @Nullable Fault check(CompilerOutput actual) {
    FaultKind kind = actual.crashed() ? FaultKind.COMPILER_CRASHED : checkTokens(actual);
    kind =
        kind != null ? kind : checkErrors(new ArrayList<>(actual.messages(TokenListing::isToken)));
    return kind == null ? null : new Fault(kind, actual.transcript());
  }

  private @Nullable FaultKind checkTokens(CompilerOutput actual) {
    List<String> printed =
        actual.lines().stream()
            .filter(
                line -> isToken(line) || (error() == null && !actual.asMessage(line).isWarning()))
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
        boolean gaveUp =
            found == null && actual.reportsError(TokenListing::isToken) && error() != null;
        return gaveUp ? FaultKind.GAVE_UP : FaultKind.WRONG_TEXT;
      }
    }
    return next == printed.size() || endsInOpenString ? null : FaultKind.WRONG_TEXT;
  }

  /** Removes one message for each expected error. No other error may remain. */
  private @Nullable FaultKind checkErrors(List<CompilerMessage> messages) {
    long errorCount = messages.stream().filter(CompilerMessage::isError).count();
    for (List<ErrorLocation> locations : errors) {
      Optional<CompilerMessage> found =
          messages.stream().filter(it -> it.pointsAt(locations)).findFirst();
      if (found.isEmpty()) {
        return errorCount < errors.size() ? FaultKind.UNREPORTED : FaultKind.MISPLACED;
      }
      messages.remove(found.get());
    }
    if (endsInOpenString) {
      return messages.stream().anyMatch(it -> it.isError() || it.isWarning())
          ? null
          : FaultKind.UNREPORTED;
    }
    messages.removeIf(it -> it.pointsAt(badStrings) || !(errors.isEmpty() || it.hasPosition()));
    return messages.stream().anyMatch(CompilerMessage::isError) ? FaultKind.INVENTED : null;
  }
}
