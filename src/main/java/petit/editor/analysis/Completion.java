package petit.editor.analysis;

import static petit.compiler.syntax.TokenKind.DOUBLE;
import static petit.compiler.syntax.TokenKind.ELSE;
import static petit.compiler.syntax.TokenKind.IF;
import static petit.compiler.syntax.TokenKind.INTEGER;
import static petit.compiler.syntax.TokenKind.NATURAL;
import static petit.compiler.syntax.TokenKind.THEN;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Parameter;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Span;
import petit.compiler.symbols.Builtin;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.errors.ExpectedTokens;

/**
 * A word that the editor suggests at the cursor. The parser's tables give the kinds of token that
 * may come next, and the scope gives the names.
 */
public record Completion(String word, WordKind kind, Description description) {
  public enum WordKind {
    PARAMETER,
    FUNCTION,
    KEYWORD
  }

  public static List<Completion> at(Document document, int offset) {
    TokenIndex tokens = document.tokens();
    if (tokens.isInComment(offset)) {
      return List.of();
    }
    Token typed = tokens.token(tokens.before(offset));
    int start = offset <= typed.end() && typed.text().matches("[\\w.]+") ? typed.start() : offset;
    CheckedFunction function = tokens.functionAbove(start - 1);
    Set<TokenKind> expected =
        expected(document, function == null ? 0 : function.declaration().start(), start);

    List<Completion> words = new ArrayList<>();
    if (expected.contains(NATURAL) && function != null) {
      addNames(document, function, words);
    }
    for (TokenKind keyword : TokenKind.values()) {
      if (keyword.isKeyword() && expected.contains(keyword)) {
        words.add(new Completion(keyword.spelling(), WordKind.KEYWORD, new Description("", "")));
      }
    }
    return words;
  }

  private static Set<TokenKind> expected(Document document, int from, int cursor) {
    TokenIndex tokens = document.tokens();
    int last = tokens.before(cursor);
    int heading = last;
    while (heading >= 0
        && tokens.token(heading).start() > from
        && !tokens.startsLineWithCall(heading)) {
      heading--;
    }
    for (int start : new int[] {from, tokens.token(heading).start()}) {
      Set<TokenKind> expected =
          ExpectedTokens.after(document.source(), ParseGoal.PROGRAM, new Span(start, cursor));
      if (!expected.isEmpty()) {
        return expected;
      }
    }
    // The text before the cursor has a syntax error, so guess from the last token.
    return switch (tokens.token(last).kind()) {
      case IDENTIFIER, NATURAL, DECIMAL, CLOSE -> Set.of(THEN, ELSE);
      case INTEGER, DOUBLE -> Set.of();
      default -> Set.of(NATURAL, IF);
    };
  }

  private static void addNames(
      Document document, CheckedFunction function, List<Completion> words) {
    for (Parameter parameter : function.declaration().parameters()) {
      Description type = new Description(parameter.type().toString(), "");
      words.add(new Completion(parameter.name(), WordKind.PARAMETER, type));
    }
    for (CheckedFunction above :
        document.functions().subList(0, document.functions().indexOf(function) + 1)) {
      words.add(new Completion(above.name(), WordKind.FUNCTION, Description.of(above, document)));
    }
    for (Builtin builtin : document.builtins()) {
      words.add(new Completion(builtin.identifier(), WordKind.FUNCTION, Description.of(builtin)));
    }
  }
}
