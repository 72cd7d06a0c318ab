package petit.compiler.syntax.errors;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * Finds where to go on after an error, and makes what sense it can of the text that is skipped.
 *
 * <p>Nothing separates functions, and the next one may be broken too. So {@code name(} is taken to
 * start one when it shows two of three signs: it begins a line, a type comes next, and the first
 * {@code )} has {@code =} behind it.
 */
public final class Recovery {
  private Recovery() {}

  /** The offset of the next function, or {@code end}. Lexical errors on the way are reported. */
  public static int nextFunction(Source source, SyntaxError error, int end, LexicalErrors lexical) {
    TokenReader tokens = new TokenReader(source, new Span(searchStart(error), end));
    Token previous = new Token(TokenKind.END, 0, "");
    int candidate = -1;
    int signs = 0;
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      TokenKind kind = token.kind();
      if (lexical.isIgnored(token)) {
        continue;
      }
      lexical.report(token);
      if (kind.isSkipped()) {
        continue;
      }
      if (previous.kind() == TokenKind.CLOSE) {
        if (candidate >= 0 && kind == TokenKind.EQUALS && signs == 1) {
          return candidate;
        }
        candidate = -1;
      } else if (kind == TokenKind.OPEN) {
        candidate = previous.kind() == TokenKind.IDENTIFIER ? previous.start() : -1;
        signs = source.startsLine(previous.start()) ? 1 : 0;
      } else if (candidate >= 0 && previous.kind() == TokenKind.OPEN && kind.isType()) {
        if (++signs == 2) {
          return candidate;
        }
      }
      previous = token;
    }
    return end;
  }

  /** Whether the error starts a line, and a function could have ended just before it. */
  public static boolean followsWholeFunction(Source source, SyntaxError error) {
    return error.expected().contains(TokenKind.END) && source.startsLine(error.found().start());
  }

  /**
   * Whether text that the parser took for a new function was meant as one. In {@code f(integer n) =
   * return n} it was not: the last {@code n} is a part of {@code f}, whose body is not just {@code
   * return}.
   */
  public static boolean startsLikeHeading(Source source, Span text) {
    TokenReader tokens = new TokenReader(source, text);
    return source.startsLine(tokens.nextForGrammar().start())
        || (tokens.nextForGrammar().kind() == TokenKind.OPEN
            && tokens.nextForGrammar().kind().isType());
  }

  public static boolean isInsideWord(Source source, int offset) {
    return offset > 0 && LexicalErrors.isWordPart(source.text().codePointBefore(offset));
  }

  /**
   * The names that a broken text seems to define: those that it starts with, as in {@code def
   * f(n)}, and any in {@code name(...) =} or in a line that starts {@code name =}.
   */
  public static Set<String> definedNames(Source source, Span text) {
    Set<String> names = new HashSet<>();
    Deque<Token> beforeOpen = new ArrayDeque<>();
    TokenReader tokens = new TokenReader(source, text);
    Token previous = new Token(TokenKind.END, 0, "");
    Token defined = previous;
    boolean leading = true;
    for (Token token = tokens.nextForGrammar();
        token.kind() != TokenKind.END;
        token = tokens.nextForGrammar()) {
      TokenKind kind = token.kind();
      leading &= kind != TokenKind.OPEN && kind != TokenKind.EQUALS;
      Token name = leading ? token : kind == TokenKind.EQUALS ? defined : null;
      if (name != null && name.kind() == TokenKind.IDENTIFIER) {
        names.add(name.text());
      }
      if (kind == TokenKind.OPEN) {
        beforeOpen.push(previous);
      }
      boolean closes = kind == TokenKind.CLOSE && !beforeOpen.isEmpty();
      defined =
          closes
              ? beforeOpen.pop()
              : source.startsLine(token.start()) ? token : new Token(TokenKind.END, 0, "");
      previous = token;
    }
    return names;
  }

  /**
   * After an unfinished function, as in {@code 1 + g(integer n) = n}, the parser has taken the next
   * one's name for a call. The search then starts at that name, and likewise at the first half of a
   * {@code //} or {@code --}.
   */
  private static int searchStart(SyntaxError error) {
    List<Token> before = error.before();
    int last = before.size() - 1;
    if (last >= 1 && error.found().kind().isType() && before.get(last).kind() == TokenKind.OPEN) {
      return before.get(last - 1).start();
    }
    boolean doubled = last >= 0 && before.get(last).text().matches("[-/]");
    return doubled ? before.get(last).start() : error.found().start();
  }
}
