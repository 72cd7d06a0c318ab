package petit.compiler.syntax.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.text.Resources;

/**
 * Finds the help line for a mistake in the text, by the rules in {@code advice.txt}. They look at
 * the text around it, with a mark at the fault: {@code write(@-1)}. The program's own names are
 * marked too, so that a parameter {@code end} is not taken for Pascal's.
 */
final class Advice {
  private record AdviceRule(
      ErrorContext errorContext, String pattern, String advice, String repair) {}

  /** How many characters a rule sees on each side of a bad one. */
  private static final int REACH = 120;

  /** The shorthands of the patterns. One may use those below it. */
  private static final String[][] SHORTHANDS = {
    {"ARGUMENTS", "\\(REST\\)"},
    {"REST", "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*?"}, // text with balanced parentheses
    {"OPERAND", "(?:\\bif\\b|[(=]) "}, // what stands before a whole condition
    {"COMPARISON", "(?!<-\\s)(?:[<>]=?|[\u2264\u2265])"},
    {"POWER", "[\\^\u02C6\u0302\u2191\uFF3E]"}, // a dead key gives the second or the third
    {"SUFFIX", "(?:[uU]?[lL]{1,2}|[uU])\\b"},
    {"GLUED_NAME", "(?=@[A-Za-z]|\\w+ (?:\\( )?@)@?([A-Za-z]\\w*)"}, // as the x in 3x
    {"QUOTE", "[`\u00B4]"},
    {"DOUBLE_NAME", "\\bdouble (\\w+)\\b(?:(?!\\n\\S)[^@])*"}, // declared in this function
    {"BEFORE", "(?:NAME|\\d|\\))"}, // the end of an expression
    {"NEAR", "[^\\n=]{0,30}"},
    {"NAME", "\\b(?!KEYWORD)[A-Za-z]\\w*\\b"},
    {"FUNCTION", "\\b(?:write|read|get|set|\\w+__)\\b"},
    {"NUMBER", "(?:\\d*\\.\\d+|\\d+)"},
    {"KEYWORD", TokenKind.keywordPattern() + "\\b"},
    {"FOREIGN_TYPE", "int|long|float|char|bool|void"},
    {"TYPE", "\\b(?:integer|double)\\b"},
    {" ", "\\s*"},
  };

  private static final List<AdviceRule> RULES = read(Resources.text("advice.txt"));

  private Advice() {}

  static Diagnostic on(SyntaxError error, Diagnostic diagnostic, Source source) {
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
    return advise(
        diagnostic, source, errorContext -> errorContext.holds(error), context.toString());
  }

  static Diagnostic onCharacter(Diagnostic diagnostic, Source source) {
    Span near = around(diagnostic, source);
    int at = diagnostic.span().start();
    String before = source.text(new Span(near.start(), at));
    String after = source.text(new Span(at, near.end()));
    Diagnostic advised =
        advise(
            diagnostic, source, ErrorContext.CHARACTER::equals, plain(before) + "@" + plain(after));
    return advised.help() != null ? advised : LookAlikes.advise(diagnostic, source.text());
  }

  private static Span around(Diagnostic diagnostic, Source source) {
    int at = diagnostic.span().start();
    return new Span(Math.max(0, at - REACH), Math.min(source.text().length(), at + REACH));
  }

  private static String plain(String text) {
    return text.replace('@', '~').replace('\r', '\n');
  }

  private static Diagnostic advise(
      Diagnostic diagnostic, Source source, Predicate<ErrorContext> holds, String context) {
    for (AdviceRule rule : RULES) {
      if (holds.test(rule.errorContext())) {
        Matcher match = Pattern.compile(rule.pattern()).matcher(context);
        if (match.find()) {
          String advice =
              fill(rule.advice(), match, diagnostic.code() == ErrorCode.SYNTAX ? "_.*|@" : "@");
          return repair(diagnostic.withHelp(advice), source, rule.repair());
        }
      }
    }
    return diagnostic;
  }

  /** A repair is matched against the very text, so where a comment is in the way there is none. */
  private static Diagnostic repair(Diagnostic diagnostic, Source source, String repair) {
    Span near = around(diagnostic, source);
    String text = source.text(near) + (near.end() == source.text().length() ? "\n" : "");
    if (repair.isEmpty() || text.contains("@")) {
      return diagnostic;
    }
    int fault = diagnostic.span().start() - near.start();
    String[] sides = repair.split(" *=>( |$)", -1);
    Matcher match =
        Pattern.compile(expand(sides[0]))
            .matcher(text.substring(0, fault) + "@" + text.substring(fault));
    Diagnostic repaired = diagnostic;
    while (match.find() && match.start() <= fault) { // The last is the nearest.
      int end = match.end() - (match.end() > fault ? 1 : 0);
      boolean looksAheadToFault = sides[0].endsWith("@)");
      if (end < fault && !looksAheadToFault && !isWithinOneMistake(text.substring(end, fault))) {
        continue;
      }
      String replacement =
          sides[1].equals("lower case")
              ? fill("$0", match, "@").toLowerCase(Locale.ROOT)
              : fill(sides[1], match, "@");
      boolean isEnclosed =
          text.substring(0, match.start()).endsWith("(") && text.startsWith(")", end);
      if (isEnclosed && replacement.startsWith("(")) { // One pair of parentheses is enough.
        replacement = replacement.substring(1, replacement.length() - 1);
      }
      repaired =
          diagnostic.withRepair(
              new Span(near.start() + match.start(), near.start() + end), replacement);
    }
    return repaired;
  }

  /** The parser may read one more name and parenthesis before it notices a mistake, but no more. */
  private static boolean isWithinOneMistake(String between) {
    return between.matches("\\s*\\w*\\s*\\(?\\s*");
  }

  /** Puts in the groups, without their marks. */
  private static String fill(String template, Matcher match, String marks) {
    String[] pieces = template.split("\\$", -1);
    StringBuilder filled = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      boolean plusOne = pieces[i].startsWith("+");
      String piece = pieces[i].substring(plusOne ? 1 : 0);
      String group = match.group(piece.charAt(0) - '0').replaceAll(marks, "");
      filled
          .append(plusOne ? Integer.toString(Integer.parseInt(group) + 1) : group)
          .append(piece.substring(1));
    }
    return filled.toString();
  }

  private static List<AdviceRule> read(String table) {
    List<AdviceRule> rules = new ArrayList<>();
    for (String paragraph : table.split("\n\n", -1)) {
      if (paragraph.startsWith("#")) {
        continue;
      }
      String[] parts = paragraph.strip().split("\n[>=] ", -1);
      for (String line : parts[0].split("\n", -1)) {
        int space = line.indexOf(' ');
        ErrorContext errorContext =
            ErrorContext.valueOf(line.substring(0, space).toUpperCase(Locale.ROOT));
        rules.add(
            new AdviceRule(
                errorContext,
                expand(line.substring(space).strip()),
                parts[1],
                parts.length > 2 ? parts[2] : ""));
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
