package petit.compiler.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.diagnostic.Log;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.TokenReader;
import petit.compiler.syntax.TooDeep;
import petit.compiler.syntax.TreeBuilder;
import petit.compiler.syntax.errors.LexicalErrors;
import petit.compiler.syntax.errors.Recovery;
import petit.compiler.syntax.errors.SyntaxError;

/**
 * Turns any text into a tree.
 *
 * <p>A {@link CupParser} reads the text. If it stops at an error, {@link SyntaxError} says why, and
 * a new one starts where {@link Recovery} finds the next function. So a function has at most one
 * syntax error, and the other functions are still checked.
 */
public final class Parser {
  private final Source source;
  private final ParseGoal goal;
  private final Log log = new Log();
  private final LexicalErrors lexicalErrors;
  private final List<Function> functions = new ArrayList<>();
  private final Set<String> unreadable = new HashSet<>();

  private Parser(Source source, ParseGoal goal) {
    this.source = source;
    this.goal = goal;
    this.lexicalErrors = new LexicalErrors(source, log);
  }

  public static StageResult<Program> parse(Source source, Span part, ParseGoal goal) {
    return new Parser(source, goal).parse(part);
  }

  private StageResult<Program> parse(Span part) {
    if (source.tooLarge()) {
      log.close(
          Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, Span.at(0), "the source is larger than 64 MiB"));
    }
    try {
      int next = part.start();
      do {
        next = parseUpToError(new Span(next, part.end()));
      } while (next < part.end() && goal == ParseGoal.PROGRAM && !log.isClosed());
    } catch (TooDeep e) {
      log.close(e.diagnostic());
    }
    Program program =
        log.isClosed() ? Program.empty(source) : new Program(source, functions, unreadable);
    return new StageResult<>(program, log.diagnostics());
  }

  /** Returns the offset at which to go on. */
  private int parseUpToError(Span rest) {
    TreeBuilder tree = new TreeBuilder(rest.start());
    int next = accepts(rest, tree) ? rest.end() : recover(rest, tree);
    List<Function> found = tree.functions();
    // After the error in `my_name(integer n) = n`, the rest defines `name`, which nobody meant.
    boolean cutName = !found.isEmpty() && Recovery.isInsideWord(source, rest.start());
    functions.addAll(found.subList(cutName ? 1 : 0, found.size()));
    return next;
  }

  private boolean accepts(Span part, TreeBuilder tree) {
    return new CupParser(goal, new TokenReader(source, part), tree, lexicalErrors).accepts();
  }

  /** Reports the error, and keeps what can be trusted of the text around it. */
  private int recover(Span rest, TreeBuilder tree) {
    SyntaxError error = SyntaxError.find(source, goal, rest);
    if (!error.found().kind().isError()) { // Recovery reports a lexical error as it passes it.
      Diagnostic diagnostic = error.diagnostic(source);
      log.report(diagnostic);
      lexicalErrors.ignoreRestOfMistake(error.found(), diagnostic);
    }
    int next = Recovery.nextFunction(source, error, rest.end(), lexicalErrors);
    lexicalErrors.endFunction();
    Span broken = new Span(tree.finishedUpTo(), next);
    if (goal == ParseGoal.PROGRAM) {
      if (Recovery.followsWholeFunction(source, error)) {
        tree.dropUnfinished();
        accepts(new Span(broken.start(), error.found().start()), tree);
      } else if (!Recovery.startsLikeHeading(source, broken)) {
        tree.dropLastBody(next);
      }
      unreadable.addAll(Recovery.definedNames(source, new Span(tree.readUpTo(), next)));
    }
    return next;
  }
}
