package petit.course.tutorials.answer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.judge.Problem;

/**
 * A token, as a lexer prints it.
 *
 * @param line as the tutorial writes it, such as {@code NATURAL(7)}
 * @param printed the whole line that the lexer wrote
 * @param slip how the lexer's own notation differs from that, or null
 */
public record TokenLine(
    TokenClass kind, String text, String line, String printed, @Nullable Problem slip) {
  static final String KEYWORDS = "(?i:integer|double|if|then|else)";
  static final String SIGNS = "[()=,*/+-]";

  /** The names that students give to the punctuation marks. */
  private static final Map<String, String> SIGN_NAMES =
      Map.of(
          "(", "L(?:EFT)?_?PAR\\w*|OPEN_?PAR\\w*",
          ")", "R(?:IGHT)?_?PAR\\w*|CLOSE_?PAR\\w*",
          "=", "ASSIGN|EQ|EQUALS?",
          ",", "COMMA",
          "*", "MULT?|TIMES|STAR",
          "/", "DIV|DIVIDE|SLASH",
          "+", "PLUS|ADD",
          "-", "MINUS|SUB");

  /**
   * The tutorial's notation, perhaps with a label or a position before it and anything after it.
   */
  private static final Pattern EXACT =
      Pattern.compile(
          "(?:(?i:token|line|col\\w*)|[\\W\\d]){0,40}?(IDENTIFIER|NATURAL|DECIMAL|STRLIT)\\("
              + "(?:(?<=STRLIT\\()(.*?)\\)?|(-?[\\w.$]*)\\)(?!.*(?i:erro|invalid|unrecog)).*)");

  private static final Pattern NAME_AND_TEXT =
      Pattern.compile(
          "([A-Za-z_]+)(?:\\s*\\(\\s*(.+?)\\s*\\)|\\s*\\[(.+)\\]|\\s*(?:[:=,]|->|\\s)\\s*(\\S+|\".*\"))?");

  /** One token of a line that holds several. */
  private static final Pattern PIECE =
      Pattern.compile(
          "\\G[ \t]*((?:IDENTIFIER|NATURAL|DECIMAL)\\([\\w.]+\\)|STRLIT\\(\"(?:[^\"\\\\]|\\\\.)*+\"\\)"
              + ("|INTEGER|DOUBLE|IF|THEN|ELSE|" + SIGNS + ")"));

  public static boolean isToken(String line) {
    return !read(line).isEmpty();
  }

  /** The tokens on a line: usually one, and none if the line is something else. */
  static List<TokenLine> read(String printed) {
    String line = printed.strip();
    List<MatchResult> pieces = PIECE.matcher(line).results().toList();
    if (pieces.size() > 1 && pieces.get(pieces.size() - 1).end() == line.length()) {
      return pieces.stream()
          .map(it -> requireNonNull(readOne(it.group(1))).printedAs(line))
          .map(it -> it.withSlip(Problem.TOKENS_ON_ONE_LINE))
          .toList();
    }
    TokenLine token = readOne(line);
    if (token != null && token.slip == null && !printed.equals(token.line)) {
      token = token.withSlip(token.notation(printed));
    }
    return token == null ? List.of() : List.of(token.printedAs(line));
  }

  private static @Nullable TokenLine readOne(String line) {
    Matcher exact = EXACT.matcher(line);
    Matcher loose = NAME_AND_TEXT.matcher(line.replaceFirst("^<(.*)>$", "$1"));
    if (line.matches(KEYWORDS)) {
      return of(TokenClass.KEYWORD, line);
    } else if (line.matches("'?" + SIGNS + "'?")) {
      return of(TokenClass.SIGN, line.replace("'", ""));
    } else if (exact.matches()) {
      return of(
          TokenClass.valueOf(exact.group(1)), requireNonNullElse(exact.group(2), exact.group(3)));
    } else if (!loose.matches()) {
      return null;
    }
    String name = loose.group(1);
    String text =
        Stream.of(loose.group(2), loose.group(3), loose.group(4), "")
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    if (loose.group(4) != null && name.matches("(?i)str.*") && !text.startsWith("\"")) {
      return null; // A message, such as "string: unterminated".
    }
    for (Map.Entry<String, String> sign : SIGN_NAMES.entrySet()) {
      if (name.matches(sign.getValue()) && (text.isEmpty() || text.equals(sign.getKey()))) {
        return of(TokenClass.SIGN, sign.getKey()).withSlip(Problem.SIGN_BY_NAME);
      }
    }
    return Stream.of(TokenClass.values())
        .filter(it -> it.fits(name, text))
        .findFirst()
        .map(it -> of(it, text))
        .orElse(null);
  }

  private static TokenLine of(TokenClass type, String given) {
    if (type == TokenClass.KEYWORD || type == TokenClass.SIGN) {
      return new TokenLine(
          type, given.toLowerCase(Locale.ROOT), given.toUpperCase(Locale.ROOT), "", null);
    } else if (type == TokenClass.STRLIT && !given.startsWith("\"")) {
      return of(type, "\"" + given + "\"").withSlip(Problem.STRING_UNQUOTED);
    }
    return new TokenLine(type, given, type.name() + "(" + given + ")", "", null);
  }

  private TokenLine withSlip(Problem other) {
    return new TokenLine(kind, text, line, printed, other);
  }

  private TokenLine printedAs(String original) {
    return new TokenLine(kind, text, line, original, slip);
  }

  /** What is wrong with the notation. */
  private Problem notation(String printed) {
    if (printed.strip().equals(line)) {
      return Problem.TOKEN_INDENTED;
    } else if (kind == TokenClass.KEYWORD) {
      return Problem.KEYWORD_NOTATION;
    } else if (kind == TokenClass.SIGN) {
      return Problem.SIGN_NOTATION;
    }
    return Problem.TOKEN_NOTATION;
  }
}
