package petit.compiler.syntax.errors;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.Printable;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;

/**
 * The messages for what the lexer finds wrong. One mistake gets one error: {@code &&}, {@code
 * my_long_name} and a pair of braces each count once, and a {@code //} comment hides its line.
 */
public final class LexicalErrors {
  private static final String OPENERS = "{['\u201C\u2018`";
  private static final String CLOSERS = "}]'\u201D\u2019`";

  /** What decoding leaves in place of a byte that is not valid. */
  private static final String NOT_UTF_8 = "\uFFFD";

  private final Source source;
  private final Log log;

  /** For each of {@link #OPENERS}, how many still wait for their closer. */
  private final int[] unclosed = new int[OPENERS.length()];

  /** Text before this offset has been dealt with. Recovery reads some tokens twice. */
  private int doneUpTo;

  /** The help that this function has had. A C {@code for} has several errors, but one help. */
  private final Set<@Nullable String> helpGiven = new HashSet<>();

  private Span foreignComment = Span.at(0);
  private boolean warnedOfSpace;

  public LexicalErrors(Source source, Log log) {
    this.source = source;
    this.log = log;
  }

  /** Runs the lexer alone. The value says whether it found no error. */
  public static StageResult<Boolean> all(Source source) {
    return scan(source, true);
  }

  /**
   * The warnings of a text, for a caller that shows the errors among the tokens. The value says
   * whether there is no error.
   */
  public static StageResult<Boolean> warnings(Source source) {
    return scan(source, false);
  }

  private static StageResult<Boolean> scan(Source source, boolean withErrors) {
    LexicalErrors found = new LexicalErrors(source, new Log());
    boolean clean = true;
    TokenReader tokens = new TokenReader(source);
    for (Token token = tokens.next(); token.kind() != TokenKind.END; token = tokens.next()) {
      clean &= !token.kind().isError();
      if (withErrors || !token.kind().isError()) {
        found.report(token);
      }
    }
    return new StageResult<>(clean, found.log.diagnostics());
  }

  /** Passes on every error in the token, as the course's lexer would print them. */
  public static void describe(Token token, Consumer<Diagnostic> sink) {
    String text = token.text();
    if (token.kind() == TokenKind.BAD_CHARACTER) {
      sink.accept(unrecognized(token));
      return;
    }
    if (token.kind() == TokenKind.OPEN_STRING) {
      sink.accept(
          Diagnostic.of(ErrorCode.UNTERMINATED_STRING, token.span(), "unterminated string")
              .withHelp("a string ends with `\"` on the line where it starts"));
    }
    if (text.contains(NOT_UTF_8)) {
      sink.accept(
          unrecognized(
              new Token(
                  TokenKind.BAD_CHARACTER, token.start() + text.indexOf(NOT_UTF_8), NOT_UTF_8)));
    }
    for (int at = text.indexOf('\\'); at >= 0 && at + 1 < text.length(); ) {
      String escape = text.substring(at, text.offsetByCodePoints(at, 2));
      if ("fnrt\\\"".indexOf(escape.charAt(1)) < 0) {
        String message = "invalid escape sequence (" + Printable.text(escape) + ")";
        sink.accept(
            Diagnostic.of(ErrorCode.INVALID_ESCAPE, Span.of(token.start() + at, escape), message)
                .withHelp("the escapes are \\f \\n \\r \\t \\\\ and \\\""));
      }
      at = text.indexOf('\\', at + 2);
    }
  }

  /** Logs what is wrong with the token, if anything, unless it is part of a logged mistake. */
  public void report(Token token) {
    if (token.start() < doneUpTo || log.isClosed()) {
      return;
    }
    doneUpTo = token.end();
    switch (token.kind()) {
      case BAD_CHARACTER -> badCharacter(token);
      case BAD_STRING, OPEN_STRING -> describe(token, log::report);
      case OPEN_COMMENT -> openComment(token);
      case UNUSUAL_SPACE -> unusualSpace(token);
      default -> {}
    }
  }

  /**
   * Keeps quiet about the rest of a mistake whose start was a syntax error: the end of {@code
   * então} or {@code n:}, and any text that the repair replaces.
   */
  public void ignoreRestOfMistake(Token token, Diagnostic error) {
    helpGiven.add(error.help());
    if (error.repair() != null) {
      doneUpTo = Math.max(doneUpTo, error.repair().span().end());
    }
    if (token.kind() == TokenKind.IDENTIFIER) {
      int end = endOfWord(token.end());
      doneUpTo = Math.max(doneUpTo, source.text().startsWith(":", end) ? end + 1 : end);
    }
  }

  /** Called after a broken function, so that the next one gets its own help. */
  public void endFunction() {
    helpGiven.clear();
  }

  /**
   * Whether the token is inside another language's line comment or docstring. Only recovery asks,
   * since such a comment always begins with an error.
   */
  boolean isIgnored(Token token) {
    int at = token.start();
    if (foreignComment.start() < at && at < foreignComment.end()) {
      return true;
    }
    String text = source.text();
    boolean slashes = text.startsWith("//", at) && !text.startsWith("//*", at);
    if (slashes
        || (source.startsLine(at) && (text.startsWith("#", at) || text.startsWith("--", at)))) {
      foreignComment = new Span(at, source.lineAround(at).end());
    } else if (text.startsWith("\"\"\"", at) || text.startsWith("'''", at)) {
      foreignComment =
          new Span(at, Math.max(at, text.indexOf(text.substring(at, at + 3), at + 3)) + 3);
    }
    return false;
  }

  private void badCharacter(Token token) {
    int c = token.text().codePointAt(0);
    int closed = CLOSERS.indexOf(c);
    if (closed >= 0 && unclosed[closed] > 0) {
      unclosed[closed]--;
      return;
    }
    Diagnostic plain = unrecognized(token);
    Diagnostic error = plain.help() != null ? plain : Advice.onCharacter(plain, source);
    boolean isRepeated = error.repair() == null && helpGiven.contains(error.help());
    log.report(isRepeated ? error.withHelp(null) : error);
    if (OPENERS.indexOf(c) >= 0) {
      unclosed[OPENERS.indexOf(c)]++;
    } else if (isWordPart(c)) {
      doneUpTo = endOfWord(token.end());
    } else {
      doneUpTo = endOfRun(token.end());
    }
    ignoreRestOfMistake(token, error);
  }

  private static Diagnostic unrecognized(Token token) {
    if (token.text().equals(NOT_UTF_8)) {
      String message = "unrecognized character (a byte that is not UTF-8)";
      return Diagnostic.of(ErrorCode.UNRECOGNIZED_CHARACTER, token.span(), message)
          .withHelp("save the file as UTF-8; only a comment may be in another encoding");
    }
    String message = "unrecognized character (" + Printable.text(token.text()) + ")";
    return Diagnostic.of(ErrorCode.UNRECOGNIZED_CHARACTER, token.span(), message);
  }

  private int endOfWord(int start) {
    String text = source.text();
    int end = start;
    while (end < text.length() && isWordPart(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  static boolean isWordPart(int c) {
    return c == '_'
        || c == NOT_UTF_8.charAt(0)
        || Character.isLetterOrDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** The end of the bad characters that follow {@code start} with nothing between them. */
  private int endOfRun(int start) {
    TokenReader rest = new TokenReader(source, new Span(start, source.text().length()));
    int end = start;
    for (Token token = rest.next();
        token.kind() == TokenKind.BAD_CHARACTER && token.start() == end;
        token = rest.next()) {
      end = token.end();
    }
    return end;
  }

  private void openComment(Token token) {
    String message = "unterminated comment, which runs to the end of the file";
    log.report(
        Diagnostic.of(ErrorCode.UNTERMINATED_COMMENT, Span.of(token.start(), "/*"), message)
            .withHelp("close it with `*/`"));
  }

  private void unusualSpace(Token token) {
    if (!warnedOfSpace) {
      warnedOfSpace = true;
      String message = "unusual space (" + Printable.name(token.text().codePointAt(0)) + ")";
      log.report(
          Diagnostic.of(ErrorCode.UNUSUAL_SPACE, token.span(), message)
              .withHelp(
                  "other compilers may reject it; retype it, and any others, as a plain space")
              .withRepair(token.span(), " "));
    }
  }
}
