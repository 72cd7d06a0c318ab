package petit.course.compare.answer;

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

/**
 * A token, as a lexer prints it.
 *
 * @param kind the token's class, in words for a headline
 * @param line as the tutorial writes it, such as {@code NATURAL(7)}
 * @param slip how the lexer's own notation differs from that, or the empty string
 */
public record TokenLine(String kind, String text, String line, String slip) {
  private static final String KEYWORD = "a keyword";
  private static final String SIGN = "a punctuation mark";

  private static final String KEYWORDS = "(?i:integer|double|if|then|else)";
  private static final String SIGNS = "[()=,*/+-]";

  /** A class of token, the names that students give it, and the form of its text. */
  private record TokenClass(String kind, String name, Pattern names, Pattern texts) {
    TokenClass(String kind, String name, String names, String texts) {
      this(
          kind,
          name,
          Pattern.compile("(?i)(?:T(?:OK(?:EN)?)?_)?(?:" + names + ")"),
          Pattern.compile(texts));
    }
  }

  private static final List<TokenClass> CLASSES =
      List.of(
          new TokenClass(KEYWORD, "", "key\\w*|reserv\\w*|" + KEYWORDS, KEYWORDS),
          new TokenClass(SIGN, "", "p[ou]n[ct]\\w*|op\\w*|sym\\w*|sign|mark|char", SIGNS),
          new TokenClass("an identifier", "IDENTIFIER", "id|ident\\w*|name", "\\w*"),
          new TokenClass("a natural", "NATURAL", "nat\\w*|num\\w*|int(?:lit)?", "\\d*"),
          new TokenClass("a decimal", "DECIMAL", "dec\\w*|real\\w*|float", "[\\d.]*"),
          new TokenClass("a string", "STRLIT", "str(?:lit|ing)?", ".*"));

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
              + "(?:(?<=STRLIT\\()(.*?)\\)?|([\\w.$]*)\\)(?!.*(?i:erro|invalid|unrecog)).*)");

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
          .map(it -> requireNonNull(readOne(it.group(1))))
          .map(it -> it.withSlip("several tokens are printed on one line"))
          .toList();
    }
    TokenLine token = readOne(line);
    if (token != null && token.slip.isEmpty() && !printed.equals(token.line)) {
      token = token.withSlip(token.notation(printed));
    }
    return token == null ? List.of() : List.of(token);
  }

  private static @Nullable TokenLine readOne(String line) {
    Matcher exact = EXACT.matcher(line);
    Matcher loose = NAME_AND_TEXT.matcher(line.replaceFirst("^<(.*)>$", "$1"));
    if (line.matches(KEYWORDS)) {
      return of(CLASSES.get(0), line);
    } else if (line.matches("'?" + SIGNS + "'?")) {
      return of(CLASSES.get(1), line.replace("'", ""));
    } else if (exact.matches()) {
      return of(
          CLASSES.stream().filter(it -> it.name.equals(exact.group(1))).findAny().orElseThrow(),
          requireNonNullElse(exact.group(2), exact.group(3)));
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
        return of(CLASSES.get(1), sign.getKey()).withSlip("a punctuation mark is printed by name");
      }
    }
    return CLASSES.stream()
        .filter(it -> it.names.matcher(name).matches() && it.texts.matcher(text).matches())
        .findFirst()
        .map(it -> of(it, text))
        .orElse(null);
  }

  private static TokenLine of(TokenClass type, String given) {
    if (type.name.isEmpty()) {
      return new TokenLine(
          type.kind, given.toLowerCase(Locale.ROOT), given.toUpperCase(Locale.ROOT), "");
    } else if (type.name.equals("STRLIT") && !given.startsWith("\"")) {
      return of(type, "\"" + given + "\"")
          .withSlip("a string is printed without its quotation marks");
    }
    return new TokenLine(type.kind, given, type.name + "(" + given + ")", "");
  }

  private TokenLine withSlip(String other) {
    return new TokenLine(kind, text, line, other);
  }

  /** Describes the notation, so that all tokens that share it get the same words. */
  private String notation(String printed) {
    if (printed.strip().equals(line)) {
      return "a token's line starts with white space";
    } else if (kind.equals(KEYWORD)) {
      return "a keyword is not printed as its name alone, in capitals";
    } else if (kind.equals(SIGN)) {
      return "a punctuation mark is not printed alone";
    }
    return "a token is not printed in the form CLASS(text)";
  }
}
