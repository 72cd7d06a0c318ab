package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;

/**
 * Text to tree, whatever the text.
 *
 * <p>An {@link CupParser} runs the parser that CUP makes from {@code petit.cup}. If it gets stuck,
 * {@link SyntaxError} says why, and a fresh attempt starts where {@link Recovery} finds the next
 * function. So a function has at most one syntax error, and it costs the others nothing.
 */
public final class Parser {
  private final Source source;
  private final ParseGoal goal;
  private final Log log = new Log();
  private final LexicalErrors lexical;
  private final List<Function> functions = new ArrayList<>();
  private final Set<String> unreadable = new HashSet<>();

  private Parser(Source source, ParseGoal goal) {
    this.source = source;
    this.goal = goal;
    this.lexical = new LexicalErrors(source, log);
  }

  /** Parses the functions in a part of the text, which is usually all of it. */
  public static StageResult<Program> parseProgram(Source source, Span part) {
    return new Parser(source, ParseGoal.PROGRAM).parse(part);
  }

  /** Parses a list of expressions, each into the body of a nameless function. */
  public static StageResult<Program> parseExpressions(Source source) {
    return new Parser(source, ParseGoal.EXPRESSIONS).parse(source.whole());
  }

  /**
   * The tokens that may follow a part that starts at a function. None, if the part has an error.
   */
  public static Set<TokenKind> expectedAfter(Source source, Span part) {
    ExpectedTokens automaton = new ExpectedTokens(ParseGoal.PROGRAM);
    TokenReader tokens = new TokenReader(source, part);
    for (Token token = tokens.nextForGrammar();
        token.kind() != TokenKind.END;
        token = tokens.nextForGrammar()) {
      if (!automaton.shift(token)) {
        return Set.of();
      }
    }
    return automaton.expected();
  }

  private StageResult<Program> parse(Span part) {
    try {
      if (source.tooLarge()) {
        throw log.stop(Limits.tooLarge());
      }
      int next = part.start();
      do {
        next = parseUpToAnError(new Span(next, part.end()));
      } while (next < part.end() && goal == ParseGoal.PROGRAM);
      return new StageResult<>(new Program(source, functions, unreadable), log.diagnostics());
    } catch (Log.Stopped e) {
      return new StageResult<>(Program.empty(source), log.diagnostics());
    }
  }

  /** Returns the offset at which to go on. */
  private int parseUpToAnError(Span rest) {
    TreeBuilder tree = new TreeBuilder(log, rest.start());
    int next = succeeds(rest, tree) ? rest.end() : recover(rest, tree);
    List<Function> found = tree.functions();
    // Of `my_name(integer n) = n`, what is left to parse defines `name`, which nobody meant.
    boolean cutName = !found.isEmpty() && Recovery.isInsideWord(source, rest.start());
    functions.addAll(found.subList(cutName ? 1 : 0, found.size()));
    return next;
  }

  private boolean succeeds(Span part, TreeBuilder tree) {
    return new CupParser(goal, new TokenReader(source, part), tree, lexical, log).succeeds();
  }

  /** Reports the error, and keeps what can be trusted of the text around it. */
  private int recover(Span rest, TreeBuilder tree) {
    SyntaxError error = SyntaxError.find(source, goal, rest);
    if (!error.found().kind().isError()) { // A lexical error is in the log already.
      log.report(error.diagnostic(source));
      lexical.ignoreRestOfWord(error.found());
    }
    int next = Recovery.nextFunction(source, error, rest.end(), lexical);
    Span broken = new Span(tree.finishedUpTo(), next);
    if (goal == ParseGoal.PROGRAM) {
      if (Recovery.followsWholeFunction(source, error)) {
        succeeds(new Span(broken.start(), error.found().start()), tree.withoutUnfinished());
      } else if (!Recovery.startsLikeHeading(source, broken)) {
        tree.distrustLast(next);
      }
      unreadable.addAll(Recovery.definedNames(source, new Span(tree.readUpTo(), next)));
    }
    return next;
  }
}
