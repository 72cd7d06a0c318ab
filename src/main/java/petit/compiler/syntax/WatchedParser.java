package petit.compiler.syntax;

import java.util.List;
import java.util.Stack;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Source;

/** The ordinary parser, with a watcher at the three points where CUP's loop calls out. */
public final class WatchedParser extends CupParser {
  /** Sees CUP's stack as it is before each action. It must not keep the stack or its symbols. */
  public interface Watcher {
    void shifted(List<Symbol> stack, Symbol token);

    void reducing(List<Symbol> stack, int rule, Symbol next);

    void stuck(List<Symbol> stack, Symbol next);

    /** The text is too deep or too large to go on. */
    void stopped(List<Symbol> stack, Symbol last);
  }

  private final Watcher watcher;

  private WatchedParser(Source source, Log log, Watcher watcher) {
    super(
        ParseGoal.PROGRAM,
        new TokenReader(source),
        new TreeBuilder(log, 0),
        new LexicalErrors(source, log),
        log);
    this.watcher = watcher;
  }

  public static void parse(Source source, Watcher watcher) {
    WatchedParser parser = new WatchedParser(source, new Log(), watcher);
    try {
      parser.succeeds();
    } catch (Log.Stopped e) {
      watcher.stopped(parser.symbols(), parser.cur_token);
    }
  }

  /** CUP asks for the first token at the start, and for each other straight after a shift. */
  @Override
  public Symbol scan() {
    if (!stack.isEmpty()) {
      watcher.shifted(symbols().subList(0, stack.size() - 1), cur_token);
    }
    return super.scan();
  }

  @Override
  @SuppressWarnings("rawtypes")
  public Symbol do_action(int rule, lr_parser parser, Stack values, int top) throws Exception {
    watcher.reducing(symbols(), rule, cur_token);
    return super.do_action(rule, parser, values, top);
  }

  @Override
  public void syntax_error(Symbol found) {
    watcher.stuck(symbols(), found);
    super.syntax_error(found);
  }

  @SuppressWarnings("unchecked")
  private List<Symbol> symbols() {
    return stack;
  }
}
