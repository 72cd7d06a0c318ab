package petit.course.tutorials.answer;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.text.Output;
import petit.course.judge.Fault;
import petit.course.judge.Problem;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Detail;
import petit.view.TokenView;

/**
 * Tutorials 1 and 2: a line for each token, and an error at each stray character.
 *
 * <p>A string with an invalid escape needs an error on its line, and its {@code STRLIT} is
 * optional. After a string that is not closed, only an error is required.
 */
public final class TokenListing implements Expectation {
  /** Stands for a {@code STRLIT} that may be missing. */
  private static final TokenLine OPTIONAL_STRING =
      new TokenLine(TokenClass.STRLIT, "", "", "", null);

  private static final int LONGEST_QUOTE = 32;

  /** A lexer that prints a string piece by piece reports an error in the middle of its line. */
  private static final Pattern MESSAGE_IN_STRING =
      Pattern.compile("(?m)^(STRLIT\\(\".*?)((?i:line|linha|erro)\\D{0,20}\\d)");

  private final String example;
  private final List<TokenLine> tokens = new ArrayList<>();

  /** For each error, the places at which it may be reported. */
  private final List<List<ErrorLocation>> errors = new ArrayList<>();

  /** The lines of the strings with invalid escapes. Each may get several errors. */
  private final List<ErrorLocation> badStrings = new ArrayList<>();

  private final Set<String> strays = new HashSet<>();
  private boolean endsInOpenString;

  public TokenListing(Source source) {
    List<Token> all = tokensOf(source);
    example = Output.capture(out -> all.forEach(it -> TokenView.printToken(it, source, out)));
    for (Token token : all) {
      if (token.kind() == TokenKind.OPEN_STRING) {
        endsInOpenString = true;
        break;
      } else if (token.kind() == TokenKind.BAD_STRING) {
        ErrorLocation line = ErrorLocation.onLine(source.position(token.start()).line());
        badStrings.add(line);
        errors.add(List.of(line));
        tokens.add(OPTIONAL_STRING);
      } else if (token.kind() == TokenKind.BAD_CHARACTER) {
        errors.add(ErrorLocation.at(source, token.start()));
        strays.add(token.text());
      } else if (!token.kind().isSkipped()) {
        tokens.addAll(TokenLine.read(TokenView.label(token)));
      }
    }
  }

  /** The course's lexer does not know a keyword or a sign that someone has added to petitc. */
  public static List<Token> tokensOf(Source source) {
    List<Token> tokens = new ArrayList<>();
    for (Token token : TokenReader.all(source)) {
      TokenKind kind = token.kind();
      boolean isAdded =
          !kind.isError() && !kind.isSkipped() && !TokenLine.isToken(TokenView.label(token));
      TokenKind inCourse = kind.isKeyword() ? TokenKind.IDENTIFIER : TokenKind.BAD_CHARACTER;
      tokens.add(isAdded ? new Token(inCourse, token.start(), token.text()) : token);
    }
    return tokens;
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
  public @Nullable Fault check(CompilerOutput output) {
    CompilerOutput actual =
        badStrings.isEmpty() && !endsInOpenString
            ? output
            : output.withOut(MESSAGE_IN_STRING.matcher(output.out()).replaceAll("$1\n$2"));
    if (actual.crashed()) {
      return actual.crash();
    }
    List<TokenLine> printed =
        actual.lines().stream().flatMap(line -> TokenLine.read(line).stream()).toList();
    List<String> others = actual.lines().stream().filter(it -> !TokenLine.isToken(it)).toList();
    boolean complains = actual.reportsError(TokenLine::isToken);
    // Among messages, which may have any words, stray text cannot be told apart.
    boolean mayHaveText = complains || error() != null;
    if (!mayHaveText && others.stream().anyMatch(line -> isStrayText(line, actual))) {
      return fault(Problem.STRAY_TEXT.of(), actual);
    }
    List<String> messages =
        others.stream().filter(it -> error() != null && actual.asMessage(it).isError()).toList();
    Fault difference = firstDifference(printed, complains, messages, actual.err());
    if (difference != null) {
      return difference.withDetails(details(actual));
    }
    Fault fault = checkErrors(actual);
    CompilerOutput apart = fault == null ? null : actual.withMessagesApart(TokenLine::isToken);
    if (apart != null) {
      fault =
          fault(requireNonNullElse(checkErrors(apart), Problem.MESSAGE_AFTER_TEXT.of()), actual);
    }
    boolean hasWrongString = endsInOpenString || !badStrings.isEmpty();
    Stream<Problem> slips =
        printed.stream()
            .filter(it -> !hasWrongString || it.kind() != TokenClass.STRLIT)
            .map(TokenLine::slip)
            .filter(Objects::nonNull);
    if (!mayHaveText && others.stream().anyMatch(line -> !actual.asMessage(line).isWarning())) {
      slips = Stream.concat(slips, Stream.of(Problem.EXTRA_LINE));
    }
    return fault != null
        ? fault
        : slips.findFirst().map(slip -> fault(slip.of(), actual)).orElse(null);
  }

  /** Not a warning, and not a line that the lexer prints for every program. */
  private static boolean isStrayText(String line, CompilerOutput actual) {
    return !actual.asMessage(line).isWarning()
        && !actual.habits().words().areAllOf(line, actual.program());
  }

  /** Describes the first wrong token, or returns null if there is none. */
  private @Nullable Fault firstDifference(
      List<TokenLine> printed, boolean complains, List<String> messages, String err) {
    int next = 0;
    for (int i = 0; i < tokens.size(); i++) {
      TokenLine expected = tokens.get(i);
      TokenLine found = next < printed.size() ? printed.get(next) : null;
      boolean isNext =
          found != null && i + 1 < tokens.size() && tokens.get(i + 1).line().equals(found.line());
      if (expected.equals(OPTIONAL_STRING)) {
        next += found != null && found.kind() == expected.kind() && !isNext ? 1 : 0;
      } else if (found != null && found.line().equals(expected.line())) {
        next++;
      } else if (err.lines().anyMatch(expected.line()::equals)) {
        return Problem.ON_STANDARD_ERROR.of();
      } else if (messages.stream().anyMatch(it -> it.startsWith(expected.line()))) {
        return Problem.MESSAGE_AFTER_TOKEN.of();
      } else if (expected.line().length() > 1
          && messages.stream().anyMatch(it -> it.endsWith(expected.line()))) {
        return Problem.TOKEN_AFTER_MESSAGE.of();
      } else if (found == null && complains) {
        return error() == null
            ? Problem.TOKEN_GIVES_ERROR.of(expected.kind())
            : Problem.NO_TOKENS_AFTER_ERROR.of();
      } else if (found == null || (isNext && printed.size() < tokens.size())) {
        return Problem.TOKEN_MISSING.of(expected.kind());
      } else {
        return describe(expected, found);
      }
    }
    return next == printed.size() || endsInOpenString ? null : describe(null, printed.get(next));
  }

  private Fault describe(@Nullable TokenLine expected, TokenLine found) {
    String printed = quote(found.printed());
    if (strays.stream().anyMatch(found.text()::contains) && !found.text().startsWith("\"")) {
      return Problem.STRAY_IN_TOKEN.of(found.kind()).quoting(printed);
    }
    return expected == null
        ? Problem.EXTRA_TOKEN.of().quoting(printed)
        : Problem.WRONG_TOKEN.of().quoting(quote(expected.line()), printed);
  }

  private static String quote(String line) {
    return line.length() <= LONGEST_QUOTE
        ? line
        : line.substring(0, LONGEST_QUOTE / 2)
            + "..."
            + line.substring(line.length() - LONGEST_QUOTE / 2);
  }

  /** Each error needs a message at its place. A message that is left over must not be an error. */
  private @Nullable Fault checkErrors(CompilerOutput actual) {
    List<CompilerMessage> all = actual.messages(TokenLine::isToken);
    List<CompilerMessage> left = new ArrayList<>(all);
    for (int i = 0; i < errors.size(); i++) {
      List<ErrorLocation> places = errors.get(i);
      Optional<CompilerMessage> found = left.stream().filter(it -> it.pointsAt(places)).findFirst();
      if (found.isEmpty()) {
        return notFound(all, actual);
      }
      left.remove(found.get());
    }
    if (endsInOpenString) {
      return left.stream().anyMatch(it -> it.isError() || it.isWarning())
          ? null
          : fault(Problem.OPEN_STRING_ACCEPTED.of(), actual);
    }
    left.removeIf(it -> it.pointsAt(badStrings) || !(errors.isEmpty() || it.hasPosition()));
    return left.stream().anyMatch(CompilerMessage::isError)
        ? fault(Problem.NEEDLESS_ERROR.of(), actual)
        : null;
  }

  /** Some error has no message at its place. So it is not reported, or reported elsewhere. */
  private Fault notFound(List<CompilerMessage> messages, CompilerOutput actual) {
    List<CompilerMessage> placed = messages.stream().filter(CompilerMessage::hasPosition).toList();
    List<CompilerMessage> reports = placed.isEmpty() ? messages : placed;
    if (reports.size() < errors.size()) {
      Problem missed = badStrings.isEmpty() ? Problem.STRAY_ACCEPTED : Problem.ESCAPE_ACCEPTED;
      return fault(missed.of(), actual);
    }
    Fault worst = null;
    for (int i = 0; i < errors.size(); i++) {
      Fault wrong = Misplacement.of(errors.get(i), List.of(reports.get(i)), actual.habits());
      if (wrong != null && (worst == null || worst.kind() == Kind.SHIFTED)) {
        worst = wrong;
      }
    }
    return fault(worst == null ? Problem.WRONG_PLACE.of() : worst, actual);
  }

  private Fault fault(Fault bare, CompilerOutput actual) {
    return bare.withDetails(details(actual));
  }

  /** Messages may have any words, so a diff would mark those that are right as well. */
  private List<Detail> details(CompilerOutput actual) {
    return error() == null
        ? List.of(Detail.diff(example, actual.text().replaceAll("(?m)^\\s*\n", "")))
        : Detail.sideBySide(example, actual.text());
  }
}
