package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.compiler.text.Resources;

/**
 * Finds the help line for a mistake in the text, by the rules in {@code advice.txt}. They look at
 * the text around it, with a mark at the fault: {@code write(@-1)}. The program's own names are
 * marked too, so that a parameter {@code end} is not taken for Pascal's.
 */
final class Advice {
  private record Rule(Situation situation, String pattern, String advice) {}

  /** How many characters a rule sees on each side of a bad one. */
  private static final int REACH = 80;

  /** The shorthands of the patterns. One may use those below it. */
  private static final String[][] SHORTHANDS = {
    {"ARGUMENTS", "\\(REST\\)"},
    {"REST", "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*?"}, // text with balanced parentheses
    {"BEFORE", "(?:NAME|\\d|\\))"}, // the end of an expression
    {"NEAR", "[^\\n=]{0,30}"},
    {"NAME", "\\b(?!KEYWORD)[A-Za-z]\\w*\\b"},
    {"FUNCTION", "\\b(?:write|read|get|set|\\w+__)\\b"},
    {"NUMBER", "(?:\\d*\\.\\d+|\\d+)"},
    {"KEYWORD", "(?:if|then|else|integer|double)\\b"},
    {"FOREIGN_TYPE", "int|long|float|char|bool|void"},
    {"TYPE", "\\b(?:integer|double)\\b"},
    {" ", "\\s*"},
  };

  private static final List<Rule> RULES = read(Resources.text("advice.txt"));

  private Advice() {}

  static @Nullable String on(SyntaxError error, Source source) {
    StringBuilder context = new StringBuilder();
    List<Token> tokens = new ArrayList<>(error.before());
    tokens.add(error.found());
    tokens.addAll(error.after());
    int end = tokens.get(0).start();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.start() > end && token.kind() != TokenKind.END) {
        boolean below = source.lineAround(token.start()).start() > end;
        context.append(source.startsLine(token.start()) ? "\n" : below ? "\n " : " ");
      }
      context.append(i == error.before().size() ? "@" : "");
      context.append(token.text().startsWith("\"") ? "\"" : plain(Printable.shorten(token.text())));
      context.append(error.declared().getOrDefault(token.text(), ""));
      end = token.end();
    }
    return find(situation -> situation.holds(error), context.toString());
  }

  static @Nullable String onCharacter(Token token, Source source) {
    String text = source.text();
    int at = token.start();
    String before = text.substring(Math.max(0, at - REACH), at);
    String after = text.substring(at, Math.min(text.length(), at + REACH));
    String advice = find(Situation.CHARACTER::equals, plain(before) + "@" + plain(after));
    return advice != null ? advice : LookAlikes.advice(token.text());
  }

  private static String plain(String text) {
    return text.replace('@', '~').replace('\r', '\n');
  }

  private static @Nullable String find(Predicate<Situation> holds, String context) {
    for (Rule rule : RULES) {
      if (holds.test(rule.situation())) {
        Matcher match = Pattern.compile(rule.pattern()).matcher(context);
        if (match.find()) {
          String advice = rule.advice();
          for (int i = 1; advice.contains("$" + i); i++) {
            advice = advice.replace("$" + i, match.group(i).replaceAll("[_@]", ""));
          }
          return advice;
        }
      }
    }
    return null;
  }

  private static List<Rule> read(String table) {
    List<Rule> rules = new ArrayList<>();
    List<String> waiting = new ArrayList<>();
    for (String line : table.split("\n", -1)) {
      if (line.startsWith("> ")) {
        for (String rule : waiting) {
          int space = rule.indexOf(' ');
          Situation situation =
              Situation.valueOf(rule.substring(0, space).toUpperCase(Locale.ROOT));
          rules.add(new Rule(situation, expand(rule.substring(space).strip()), line.substring(2)));
        }
        waiting.clear();
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        waiting.add(line);
      }
    }
    return List.copyOf(rules);
  }

  private static String expand(String pattern) {
    String expanded = pattern.replaceAll("<([\\w|]+)>", "\\\\b($1)\\\\b");
    for (String[] shorthand : SHORTHANDS) {
      expanded = expanded.replace(shorthand[0], shorthand[1]);
    }
    return expanded;
  }
}
