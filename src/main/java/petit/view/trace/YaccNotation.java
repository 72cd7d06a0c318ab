package petit.view.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import petit.compiler.ast.Operator;
import petit.compiler.syntax.TokenKind;

/**
 * Rewrites the texts of a {@link ParserStep} from CUP's notation to yacc's, which the course uses:
 * {@code expression: expression '+' expression}.
 */
public final class YaccNotation {
  private YaccNotation() {}

  /** A symbol, a rule, an item or a sentence about precedence. */
  public static String of(String text) {
    if (text.matches("(?s)[A-Z]+\\(.*")) {
      return text; // In IDENTIFIER(ADD), the word is the user's.
    }
    String yacc =
        text.replace(" ::=", ":")
            .replace("precedence ", "%")
            .replace("$START", "$accept")
            .replace("EOF", "$end")
            .replaceAll("([A-Z]), ([A-Z])", "$1 $2");
    for (Operator operator : Operator.values()) {
      yacc = quote(yacc, operator.name(), operator.sign());
    }
    for (TokenKind kind : TokenKind.values()) {
      yacc = quote(yacc, kind.name(), kind.spelling());
    }
    return yacc;
  }

  /** The items of a state, without those of {@code petitc eval}, which no program can use. */
  public static List<String> ofItems(List<String> items) {
    List<String> shown = new ArrayList<>();
    for (String item : items) {
      if (!item.contains("EVAL") && !item.contains("evalExpression")) {
        shown.add(of(item));
      }
    }
    return shown;
  }

  /** In yacc, a token of one character has no name. */
  private static String quote(String text, String name, String spelling) {
    return spelling.length() == 1
        ? text.replaceAll("\\b" + name + "\\b", Matcher.quoteReplacement("'" + spelling + "'"))
        : text;
  }
}
