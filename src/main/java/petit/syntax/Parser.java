package petit.syntax;

import java_cup.runtime.DefaultSymbolFactory;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;
import petit.ast.Program;
import petit.diagnostic.Log;
import petit.source.Source;

/**
 * Text to tree: feeds the lexer's tokens to the parser that CUP makes from {@code petit.cup}.
 *
 * <p>At an error the parse is dropped, {@link SyntaxError} says what went wrong, and a fresh parse
 * starts where {@link Recovery} finds the next function. So a function has at most one syntax
 * error, and a correct program pays nothing for the quality of the messages.
 */
public final class Parser {
  private final Source source;
  private final Log log;
  private final LexicalErrors lexical;

  private Parser(Source source, Log log) {
    this.source = source;
    this.log = log;
    this.lexical = new LexicalErrors(source, log);
  }

  /** Parses a file. The result is null if there were errors, which are then in the log. */
  public static @Nullable Program parseProgram(Source source, Log log) {
    return new Parser(source, log).parse(Goal.PROGRAM);
  }

  /** Parses a list of expressions, each into the body of a nameless function. */
  public static @Nullable Program parseExpressions(Source source, Log log) {
    return new Parser(source, log).parse(Goal.EXPRESSIONS);
  }

  private @Nullable Program parse(Goal goal) {
    for (int start = 0; start >= 0; ) {
      Program program = new Attempt(goal, start).run();
      if (program != null) {
        return log.hasErrors() ? null : program;
      }
      SyntaxError error = SyntaxError.find(source, goal, start);
      if (!error.found().kind().isError()) { // A lexical error is in the log already.
        log.report(error.diagnostic());
        lexical.ignoreRestOfWord(error.found());
      }
      start = Recovery.nextFunction(source, error, lexical);
      if (goal == Goal.EXPRESSIONS) {
        break;
      }
    }
    return null;
  }

  /** One run of the generated parser, from an offset to the end or to the first error. */
  private final class Attempt extends Grammar {
    private final Tokens tokens;
    private boolean announceEval;
    private int openParentheses;

    // The other factory makes two more objects for each token, and scan() stands in for a scanner.
    @SuppressWarnings({"deprecation", "NullAway"})
    Attempt(Goal goal, int start) {
      super(null, new DefaultSymbolFactory());
      tree = new TreeBuilder(log);
      tokens = new Tokens(source, start);
      announceEval = goal == Goal.EXPRESSIONS;
    }

    @Nullable Program run() {
      try {
        parse();
        return tree.program();
      } catch (Stuck e) {
        return null;
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public Symbol scan() {
      if (announceEval) {
        announceEval = false;
        return new Symbol(Terminals.EVAL);
      }
      TokenKind kind = tokens.advance();
      while (kind.isSkipped()) {
        lexical.report(tokens.current());
        kind = tokens.advance();
      }
      String text = null;
      switch (kind) {
        case IDENTIFIER, NATURAL, DECIMAL -> text = tokens.text();
        case OPEN -> openParentheses++;
        case CLOSE -> openParentheses--;
        default -> {}
      }
      if (openParentheses > Limits.DEPTH || tos > Limits.PARSER_STACK) {
        throw log.stop(Limits.tooDeep(tokens.current().span()));
      }
      int start = tokens.start();
      return new Symbol(kind.terminal, start, start + tokens.length(), text);
    }

    // CUP's own handlers print, and go on to a recovery that we do not want.

    @Override
    public void syntax_error(Symbol found) {
      throw new Stuck();
    }

    @Override
    public void unrecovered_syntax_error(Symbol found) {
      throw new Stuck();
    }

    @Override
    public void report_error(String message, Object info) {
      throw new IllegalStateException(message);
    }

    @Override
    public void report_fatal_error(String message, Object info) {
      throw new IllegalStateException(message);
    }
  }

  private static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stuck() {
      super(null, null, false, false);
    }
  }
}
