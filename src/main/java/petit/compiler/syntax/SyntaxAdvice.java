package petit.compiler.syntax;

import static petit.compiler.syntax.TokenKind.ELSE;
import static petit.compiler.syntax.TokenKind.END;
import static petit.compiler.syntax.TokenKind.EQUALS;
import static petit.compiler.syntax.TokenKind.IDENTIFIER;
import static petit.compiler.syntax.TokenKind.INTEGER;
import static petit.compiler.syntax.TokenKind.NATURAL;
import static petit.compiler.syntax.TokenKind.OPEN;
import static petit.compiler.syntax.TokenKind.OPERATOR;
import static petit.compiler.syntax.TokenKind.THEN;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;

/**
 * Advice on syntax errors, mostly for habits from other languages.
 *
 * <p>The tokens around the error are written out with single spaces, and with {@code @} before the
 * one that was found: {@code write ( @ - 1 )}. The first rule whose pattern occurs there wins.
 */
final class SyntaxAdvice {
  /** Applies where {@code expected} could have come, or anywhere if that is null. */
  private record Rule(@Nullable TokenKind expected, String pattern, String advice) {}

  private static final String NAME = "[A-Za-z][\\w.]*";
  private static final String KEYWORD = "(?:if|then|else|integer|double)\\b";
  private static final String TYPE = "(?:integer|double)\\b";

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              null, "^@ *$", "a program has at least one function: `main(integer i) = write(1)`"),
          new Rule(null, "@ / /|/ @ /|@ - -", CharacterAdvice.LINE_COMMENT),
          new Rule(null, "@ \\* /|\\* @ /", "comments do not nest: the first `*/` ends one"),
          new Rule(null, "@ \"", "Petit has no string values; `write` prints one number on a line"),
          new Rule(
              null,
              "\\b(?!" + KEYWORD + ")((?i:" + KEYWORD + "))",
              "keywords are in lower case, so `$1` is read as a name"),
          new Rule(
              null, "\\breturn\\b", "Petit has no `return`; the value of the body is the result"),

          // In a function's heading.
          new Rule(
              INTEGER,
              "\\( @ (?:void )?\\)",
              "a function has at least one parameter, even if it is not used: `(integer unused)`"),
          new Rule(INTEGER, "@ (int|long|short|unsigned|bool|i32)\\b", "write `integer` for `$1`"),
          new Rule(INTEGER, "@ (float|real|f64)\\b", "write `double` for `$1`"),
          new Rule(INTEGER, "@ (" + NAME + ") (" + TYPE + ")", "the type comes first: `$2 $1`"),
          new Rule(
              INTEGER,
              "@ (" + NAME + ") [,):]",
              "each parameter needs a type before it: `integer $1` or `double $1`"),
          new Rule(
              null,
              "(?:@ " + TYPE + "|\\b(?:int|float|void) @) " + NAME + " \\(",
              "a function starts with its name; its result type is inferred"),
          new Rule(
              OPEN,
              "\\b(def|fn|fun|func|function|let) @ " + NAME + " \\(",
              "a function starts with its name; leave out `$1`"),
          new Rule(
              IDENTIFIER, TYPE + " @ (" + KEYWORD + ")", "`$1` is a keyword, and cannot be a name"),
          new Rule(EQUALS, "@", "a function is written `name(integer n) = body`"),

          // Where an expression should start.
          new Rule(NATURAL, "@ - ([\\d.]*\\.\\d+)", "Petit has no unary minus; write `(0.0 - $1)`"),
          new Rule(
              NATURAL, "@ - (?!if )(\\w+) (?!\\()", "Petit has no unary minus; write `(0 - $1)`"),
          new Rule(NATURAL, "@ -", "Petit has no unary minus; subtract from zero: `(0 - x)`"),
          new Rule(NATURAL, "\\* @ \\*", CharacterAdvice.POWER),
          new Rule(
              NATURAL,
              "[-+*/] @ =|\\+ @ \\+",
              "Petit has no assignment; pass the new value in a call"),
          new Rule(
              NATURAL, "(" + NAME + ") \\( @ \\)", "a call has at least one argument: `$1(0)`"),
          new Rule(
              NATURAL,
              "(" + NAME + ") \\( @ " + TYPE,
              "if a definition of `$1` starts here, the function before it is unfinished; "
                  + "if this is a call, leave out the types"),

          // After an expression.
          new Rule(null, "@ (?:mod|rem)\\b|\\b(?:mod|rem) @", CharacterAdvice.REMAINDER),
          new Rule(null, "\\b(?:and|or|not) @|@ (?:and|or)\\b", CharacterAdvice.LOGIC),
          new Rule(
              null,
              "\\d (?:@ [eE]\\d*\\b|[eE]\\d* @)",
              "a number has no exponent; write all its digits"),
          new Rule(null, "@ (?:elif|elsif|elseif)\\b", "write `else if`"),
          new Rule(OPERATOR, "@ =", CharacterAdvice.COMPARISON),
          new Rule(THEN, "@", "an `if` is written `if condition then value else value`"),
          new Rule(
              ELSE,
              "@",
              "an `if` always has a value, so it needs an `else`; `else 0` often serves"),
          new Rule(END, "@ \\)", "this `)` closes nothing"),
          new Rule(
              null,
              "\\b(?:let|var|val) " + NAME + " @",
              "Petit has no local variables; pass the value to another function"),
          new Rule(
              OPEN,
              "(?:(?!" + KEYWORD + ")\\b[\\w.]+|\\)) (?!" + KEYWORD + ")(" + NAME + ") @",
              "after a whole expression, `$1` can only start a new function; "
                  + "is an operator missing before it?"));

  private SyntaxAdvice() {}

  static @Nullable String of(SyntaxError error) {
    String context = context(error);
    for (Rule rule : RULES) {
      if (rule.expected() == null || error.expected().contains(rule.expected())) {
        Matcher match = Pattern.compile(rule.pattern()).matcher(context);
        if (match.find()) {
          return Pattern.compile("\\$(\\d)")
              .matcher(rule.advice())
              .replaceAll(group -> match.group(Integer.parseInt(group.group(1))));
        }
      }
    }
    return null;
  }

  private static String context(SyntaxError error) {
    StringJoiner context = new StringJoiner(" ");
    error.before().forEach(token -> context.add(word(token)));
    context.add("@").add(word(error.found()));
    error.after().forEach(token -> context.add(word(token)));
    return context.toString();
  }

  private static String word(Token token) {
    return token.text().startsWith("\"") ? "\"" : Printable.shorten(token.text()).replace('@', '?');
  }
}
