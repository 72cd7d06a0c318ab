package petit.course.compare.cause;

import static petit.course.compare.exam.Feature.*;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import petit.compiler.source.Source;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Stage;

/** Finds the features that a compiler needs to get one program right. */
final class RequiredFeatures {
  private static final Pattern KEYWORD = Pattern.compile("(?i)integer|double|if|then|else");
  private static final Pattern POINT = Pattern.compile("\\d\\.|\\.\\d");
  private static final Pattern SPACE = Pattern.compile("[ \t]|\n(?!$)");

  private RequiredFeatures() {}

  static Set<Feature> of(TestCase test, Stage stage) {
    String text = test.sample().text();
    List<Token> tokens = TokenReader.all(Source.of("", text));
    Set<Feature> found = stage == Stage.TOKENS ? forLexer(text, tokens) : forParser(tokens, stage);
    if (!test.isValid()) {
      found.add(ERRORS);
    }
    return found;
  }

  private static Set<Feature> forLexer(String text, List<Token> tokens) {
    Set<Feature> found = EnumSet.noneOf(Feature.class);
    for (Token token : tokens) {
      if (token.kind() == TokenKind.IDENTIFIER && KEYWORD.matcher(token.text()).find()) {
        found.add(KEYWORDS);
      }
      found.add(
          switch (token.kind()) {
            case NATURAL -> LITERALS;
            case DECIMAL -> DOUBLES;
            case IDENTIFIER -> IDENTIFIERS;
            case INTEGER, DOUBLE, IF, THEN, ELSE -> KEYWORDS;
            case STRING, BAD_STRING, OPEN_STRING -> STRINGS;
            case COMMENT, OPEN_COMMENT -> COMMENTS;
            case BAD_CHARACTER -> ERRORS;
            default -> PUNCTUATION;
          });
    }
    if (POINT.matcher(text).find()) {
      found.add(DOUBLES);
    }
    if (SPACE.matcher(text).find()) {
      found.add(SPACES);
    }
    return found;
  }

  private static Set<Feature> forParser(List<Token> tokens, Stage stage) {
    Set<Feature> found = EnumSet.of(LITERALS);
    int functions = 0;
    for (int i = 0; i < tokens.size(); i++) {
      switch (tokens.get(i).kind()) {
        case OPERATOR -> found.add(stage == Stage.SYMBOLS ? TYPES : ARITHMETIC);
        case IF -> found.add(stage == Stage.SYMBOLS ? TYPES : IF);
        case DOUBLE, DECIMAL -> found.add(DOUBLES);
        case COMMENT, OPEN_COMMENT -> found.add(COMMENTS);
        case OPEN -> found.add(stage == Stage.EVAL ? PARENTHESES : LITERALS);
        case COMMA -> found.add(stage == Stage.EVAL ? LISTS : declarationFeature(stage));
        case EQUALS -> {
          if (++functions > 1) {
            found.add(FUNCTIONS);
            found.add(stage == Stage.AST ? FUNCTIONS : declarationFeature(stage));
          }
        }
        case IDENTIFIER -> {
          if (kind(tokens, i + 1) == TokenKind.OPEN) {
            found.add(kind(tokens, i + 2).isType() ? LITERALS : CALLS);
          } else if (!kind(tokens, i - 1).isType()) {
            found.add(stage == Stage.SYMBOLS ? VARIABLES : PARAMETERS);
          }
        }
        default -> {}
      }
    }
    return found;
  }

  private static Feature declarationFeature(Stage stage) {
    return stage == Stage.SYMBOLS ? DECLARATIONS : PARAMETERS;
  }

  private static TokenKind kind(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.END;
  }
}
