package petit.view.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compiler.text.Resources;

/** The rules and precedences of {@code petit.cup}. CUP's tables keep only their numbers. */
final class GrammarRules {
  record Rule(String left, List<String> right) {
    /** With a dot before symbol number {@code dot}, or without one if that is negative. */
    String text(int dot) {
      List<String> symbols = new ArrayList<>(right);
      if (dot >= 0) {
        symbols.add(dot, "\u2022");
      }
      return left + " ::= " + String.join(" ", symbols);
    }
  }

  /** A {@code precedence} line. A later one binds tighter. */
  record Precedence(int level, String declaration) {}

  private static final String COMMENT_OR_ACTION = "/\\*[\\s\\S]*?\\*/|\\{:[\\s\\S]*?:\\}";

  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Precedence> precedences = new HashMap<>();

  GrammarRules() {
    String grammar = Resources.text("petit.cup").replaceAll(COMMENT_OR_ACTION, "");
    for (String statement : grammar.split(";", -1)) {
      String[] sides = statement.replaceAll("(\\w):\\w+", "$1").split("::=", -1);
      List<String> words = words(sides[0]);
      if (sides.length > 1) {
        for (String alternative : sides[1].split("\\|", -1)) {
          rules.add(new Rule(words.get(0), words(alternative)));
        }
      } else if (words.indexOf("precedence") == 0) {
        Precedence precedence = new Precedence(precedences.size(), statement.strip());
        words.subList(2, words.size()).forEach(terminal -> precedences.put(terminal, precedence));
      }
    }
    // CUP adds this rule as soon as it has seen the first.
    rules.add(1, new Rule("$START", List.of(rules.get(0).left(), "EOF")));
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("[\\s,]+", -1));
  }

  /** In the order of CUP's numbers. */
  List<Rule> all() {
    return rules;
  }

  @Nullable Precedence of(String terminal) {
    return precedences.get(terminal);
  }

  /** A rule has the precedence of its last terminal. */
  @Nullable Precedence of(Rule rule) {
    Precedence last = null;
    for (String symbol : rule.right()) {
      last = Character.isUpperCase(symbol.charAt(0)) ? of(symbol) : last;
    }
    return last;
  }
}
