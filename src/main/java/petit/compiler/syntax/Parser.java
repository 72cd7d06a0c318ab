package petit.compiler.syntax;

import java_cup.runtime.DefaultSymbolFactory;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.Warnings;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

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
    int pieces = source.text().length() / Pieces.LEAST_LENGTH;
    pieces = pieces < 2 ? 1 : Math.min(pieces, Runtime.getRuntime().availableProcessors());
    Program clean = pieces > 1 ? Pieces.parse(source, pieces) : null;
    return clean != null ? clean : new Parser(source, log).parse(Goal.PROGRAM);
  }

  /** Parses a piece of a file. The result is null if there is anything to report. */
  static @Nullable Program parseIfClean(Source source, Span piece) {
    Log log = new Log(Warnings.AS_ERRORS);
    try {
      Program program =
          new Parser(source, log).new Attempt(Goal.PROGRAM, piece.start(), piece.end()).run();
      return log.failed() ? null : program;
    } catch (Log.Stopped e) {
      return null;
    }
  }

  /** Parses a list of expressions, each into the body of a nameless function. */
  public static @Nullable Program parseExpressions(Source source, Log log) {
    return new Parser(source, log).parse(Goal.EXPRESSIONS);
  }

  private @Nullable Program parse(Goal goal) {
    for (int start = 0; start >= 0; ) {
      Program program = new Attempt(goal, start, source.text().length()).run();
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

  /** One run of the generated parser, from one offset to another or to the first error. */
  private final class Attempt extends Grammar {
    private final Tokens tokens;
    private final Words words = new Words();
    private final int end;
    private boolean announceEval;
    private int openParentheses;

    @SuppressWarnings("NullAway") // There is no scanner: scan() stands in for it.
    Attempt(Goal goal, int start, int end) {
      super(null, new ReusedSymbols());
      stack = new ParserStack();
      tree = new TreeBuilder(log);
      tokens = new Tokens(source, start);
      this.end = end;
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
      if (tokens.start() == end) {
        return new Symbol(Terminals.EOF); // CUP reads once more after the end.
      }
      TokenKind kind = tokens.advance();
      while (kind.isSkipped()) {
        lexical.report(tokens.current());
        kind = tokens.advance();
      }
      String text = null;
      switch (kind) {
        case IDENTIFIER, NATURAL, DECIMAL -> text = tokens.word(words);
        case OPEN -> openParentheses++;
        case CLOSE -> openParentheses--;
        default -> {}
      }
      if (openParentheses > Limits.DEPTH || tos > Limits.PARSER_STACK) {
        throw log.stop(Limits.tooDeep(tokens.current().span()));
      }
      int start = tokens.start();
      if (start > end) {
        throw new Stuck(); // The piece was cut inside a comment.
      }
      return new Symbol(
          start == end ? Terminals.EOF : kind.terminal, start, start + tokens.length(), text);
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

  /** The result of a reduction takes over the symbol of its first part, which is being popped. */
  @SuppressWarnings("deprecation") // CUP prefers a factory that makes two more objects a symbol.
  private static final class ReusedSymbols extends DefaultSymbolFactory {
    @Override
    public Symbol newSymbol(String name, int id, Symbol first, Symbol last, Object value) {
      first.sym = id;
      first.right = last.right;
      first.value = value;
      return first;
    }
  }

  private static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stuck() {
      super(null, null, false, false);
    }
  }
}
