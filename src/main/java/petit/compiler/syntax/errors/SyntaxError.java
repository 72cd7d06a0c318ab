package petit.compiler.syntax.errors;

import static petit.compiler.syntax.TokenKind.CLOSE;
import static petit.compiler.syntax.TokenKind.COMMA;
import static petit.compiler.syntax.TokenKind.DECIMAL;
import static petit.compiler.syntax.TokenKind.DOUBLE;
import static petit.compiler.syntax.TokenKind.END;
import static petit.compiler.syntax.TokenKind.IDENTIFIER;
import static petit.compiler.syntax.TokenKind.IF;
import static petit.compiler.syntax.TokenKind.INTEGER;
import static petit.compiler.syntax.TokenKind.NATURAL;
import static petit.compiler.syntax.TokenKind.OPEN;
import static petit.compiler.syntax.TokenKind.OPERATOR;
import static petit.compiler.syntax.TokenKind.THEN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.Spelling;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * The place where the parser stopped, and the message for it.
 *
 * @param before the last few tokens that were fine
 * @param found the first token that cannot go on
 * @param after the next few tokens
 * @param expected every token that could have gone on
 * @param unclosed the innermost parenthesis that is still open
 * @param unfinishedIf the innermost {@code if} that has no {@code else} yet
 * @param inCondition whether an {@code if} still waits for its {@code then}
 * @param declared the names declared nearby, each with the mark that stands for it in the patterns
 *     of advice.txt: {@code _} for an integer, {@code _d} for a double, {@code __} for a function
 */
public record SyntaxError(
    ParseGoal goal,
    List<Token> before,
    Token found,
    List<Token> after,
    Set<TokenKind> expected,
    @Nullable Token unclosed,
    @Nullable Token unfinishedIf,
    boolean inCondition,
    Map<String, String> declared) {

  /** A message depends on at most this many tokens around the error. */
  public static final int HISTORY = 20_000;

  /** How many of them, on each side, are matched with the patterns of advice.txt. */
  private static final int CONTEXT = 24;

  /** Reads again a part of the text whose parse is known to fail. */
  public static SyntaxError find(Source source, ParseGoal goal, Span part) {
    TokenReader tokens = new TokenReader(source, part);
    ExpectedTokens expected = new ExpectedTokens(goal);
    Deque<Token> history = new ArrayDeque<>();
    Deque<Token> open = new ArrayDeque<>();
    Deque<Token> ifs = new ArrayDeque<>();
    int conditions = 0;
    Token token = tokens.nextForGrammar();
    for (; expected.shift(token); token = tokens.nextForGrammar()) {
      history.addLast(token);
      if (history.size() > HISTORY) {
        history.removeFirst();
      }
      if (token.kind() == OPEN) {
        open.push(token);
      } else if (token.kind() == CLOSE) {
        open.pop();
      } else if (token.kind() == IF) {
        ifs.push(token);
      } else if (token.kind() == TokenKind.ELSE) {
        ifs.pop();
      }
      conditions += token.kind() == IF ? 1 : token.kind() == THEN ? -1 : 0;
    }
    List<Token> after = new ArrayList<>();
    while (after.size() < CONTEXT) {
      after.add(tokens.nextForGrammar());
    }
    List<Token> before = new ArrayList<>(history);
    return new SyntaxError(
        goal,
        before.subList(Math.max(0, before.size() - CONTEXT), before.size()),
        token,
        after,
        expected.next(),
        open.peek(),
        ifs.peek(),
        conditions > 0,
        declaredIn(before));
  }

  private static Map<String, String> declaredIn(List<Token> tokens) {
    Map<String, String> declared = new HashMap<>();
    for (int i = 2; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      TokenKind previous = tokens.get(i - 1).kind();
      if (token.kind().isType() && previous == OPEN) {
        declared.put(tokens.get(i - 2).text(), "__");
      } else if (previous.isType() && !"__".equals(declared.get(token.text()))) {
        declared.put(token.text(), previous == DOUBLE ? "_d" : "_");
      }
    }
    return declared;
  }

  public Diagnostic diagnostic(Source source) {
    String message = "expected " + expectation() + ", but found " + finding();
    Diagnostic diagnostic = advise(Diagnostic.of(ErrorCode.SYNTAX, span(), message), source);
    if (tookNextFunctionForElseBranch(source)) {
      return diagnostic
          .movedTo(
              before.get(before.size() - 3).span(),
              "expected an expression after `else`, but found the definition of "
                  + Printable.quote(before.get(before.size() - 2).text()))
          .withHelp("each branch of an `if` needs a value; `0` often serves");
    }
    if (ErrorContext.EQUALS.holds(this) && found.kind() != END && endsFunction()) {
      return diagnostic.withNote(before.get(before.size() - 1).span(), "the heading ends here");
    }
    if (unclosed != null && expected.contains(CLOSE) && endsFunction()) {
      return diagnostic.withNote(unclosed.span(), "this parenthesis is never closed");
    }
    if (unfinishedIf != null && expected.contains(TokenKind.ELSE) && endsFunction()) {
      // Only the programmer knows the value, so the repair leaves that out.
      return diagnostic
          .withNote(unfinishedIf.span(), "this `if` has no `else`")
          .withRepair(Span.at(before.get(before.size() - 1).end()), " else ");
    }
    return pointAtStrayName(diagnostic, source);
  }

  /**
   * After {@code else}, the grammar takes {@code g(} on the next line for a call, and fails at the
   * type.
   */
  private boolean tookNextFunctionForElseBranch(Source source) {
    int size = before.size();
    return goal == ParseGoal.PROGRAM
        && size >= 3
        && found.kind().isType()
        && before.get(size - 1).kind() == OPEN
        && before.get(size - 2).kind() == IDENTIFIER
        && before.get(size - 3).kind() == TokenKind.ELSE
        && source.lineAround(before.get(size - 2).start()).start() == before.get(size - 2).start();
  }

  private Diagnostic advise(Diagnostic error, Source source) {
    String keyword = misspeltKeyword();
    return keyword == null
        ? Advice.on(this, error, source)
        : error.withHelp("did you mean `" + keyword + "`?").withRepair(found.span(), keyword);
  }

  /** The keyword that could have come here, if an undeclared name is one slip away from it. */
  private @Nullable String misspeltKeyword() {
    // A type has a name after it. Without one, the word is the parameter's own name.
    boolean lacksName = ErrorContext.TYPE.holds(this) && after.get(0).kind() != IDENTIFIER;
    if (found.kind() != IDENTIFIER || declared.containsKey(found.text()) || lacksName) {
      return null;
    }
    List<String> keywords = new ArrayList<>();
    for (TokenKind kind : expected) {
      if (kind.spelling().matches("[a-z]+")) {
        keywords.add(kind.spelling());
      }
    }
    String near = Spelling.nearest(found.text(), keywords);
    // The table has better advice for `Else`, `else0` and `elseif`.
    return near == null || found.text().toLowerCase(Locale.ROOT).startsWith(near) ? null : near;
  }

  /**
   * In {@code 3x + 1}, the grammar takes {@code x} for the next function's name, and fails only at
   * the {@code +}. The programmer meant no function, so the error belongs at the name.
   */
  private Diagnostic pointAtStrayName(Diagnostic diagnostic, Source source) {
    boolean afterName = ErrorContext.OPEN.holds(this);
    boolean afterOpen =
        ErrorContext.TYPE.holds(this) && before.get(before.size() - 1).kind() == OPEN;
    int index = before.size() - (afterName ? 1 : 2);
    if (!(afterName || afterOpen) || index < 1) {
      return diagnostic;
    }
    Token name = before.get(index);
    Token previous = before.get(index - 1);
    Span line = source.lineAround(name.start());
    boolean touchesNumber = previous.end() == name.start() && previous.kind() != CLOSE;
    boolean endsLine = found.kind() == END || found.start() > line.end();

    if (touchesNumber || (afterName && (previous.end() >= line.start() || endsLine))) {
      // In `return n`, the unknown word before the name is part of the mistake.
      boolean afterWord = previous.kind() == IDENTIFIER && !declared.containsKey(previous.text());
      String place = afterWord ? " after the name " + Printable.quote(previous.text()) : "";
      return diagnostic.movedTo(
          new Span(afterWord ? previous.start() : name.start(), name.end()),
          "expected an operator" + place + ", but found the name " + Printable.quote(name.text()));
    }
    return afterOpen && !source.startsLine(name.start())
        ? diagnostic.withNote(
            name.span(), "after a whole expression, this name starts a new function")
        : diagnostic;
  }

  private Span span() {
    if (found.kind() != END) {
      return found.span();
    }
    return Span.at(before.isEmpty() ? 0 : before.get(before.size() - 1).end());
  }

  /** Whether the text or a function seems to be over at the token found. */
  boolean endsFunction() {
    return found.kind() == END
        || (found.kind() == IDENTIFIER
            && after.get(0).kind() == OPEN
            && after.get(1).kind().isType());
  }

  private String finding() {
    String quoted = Printable.quote(found.text());
    return switch (found.kind()) {
      case END -> end();
      case IDENTIFIER -> "the name " + quoted;
      case NATURAL, DECIMAL -> "the number " + quoted;
      case STRING -> "a string";
      default -> quoted;
    };
  }

  /** The expected tokens in a learner's words, each phrase standing for all that it covers. */
  private String expectation() {
    Set<TokenKind> rest = EnumSet.copyOf(expected);
    List<String> phrases = new ArrayList<>();
    boolean functionMayStart = expected.contains(END) || before.isEmpty();
    describe(rest, phrases, "an expression", new ExpectedTokens(ParseGoal.EXPRESSIONS).next());
    describe(rest, phrases, "an operator", Set.of(OPERATOR));
    describe(rest, phrases, "a type (`integer` or `double`)", Set.of(INTEGER, DOUBLE));
    List<TokenKind> kinds = new ArrayList<>(List.of(OPEN, COMMA, CLOSE));
    kinds.addAll(rest);
    for (TokenKind kind : kinds) {
      if (!kind.spelling().isEmpty()) {
        describe(rest, phrases, "`" + kind.spelling() + "`", Set.of(kind));
      }
    }
    describe(
        rest, phrases, functionMayStart ? "a function definition" : "a name", Set.of(IDENTIFIER));
    describe(rest, phrases, end(), Set.of(END));
    String last = phrases.remove(phrases.size() - 1);
    return phrases.isEmpty() ? last : String.join(", ", phrases) + " or " + last;
  }

  /** Adds a phrase, if all the tokens that it covers are among the rest. */
  private static void describe(
      Set<TokenKind> rest, List<String> phrases, String phrase, Set<TokenKind> covered) {
    if (rest.containsAll(covered)) {
      rest.removeAll(covered);
      phrases.add(phrase);
    }
  }

  private String end() {
    return goal == ParseGoal.PROGRAM ? "the end of the file" : "the end of the text";
  }
}
