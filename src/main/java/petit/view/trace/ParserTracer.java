package petit.view.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.Stack;
import java.util.function.Consumer;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;
import petit.compiler.ast.Operator;
import petit.compiler.diagnostic.Printable;
import petit.compiler.parser.CupParser;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.Terminals;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TooDeep;
import petit.compiler.syntax.errors.ExpectedTokens;
import petit.view.trace.ParserStep.Action;
import petit.view.trace.ParserStep.StackEntry;

/**
 * The ordinary parser, which also reports a {@link ParserStep} at each of the three points where
 * CUP's loop calls out. The steps show CUP's own stack.
 */
public final class ParserTracer extends CupParser {
  /** How many entries a step shows. The longest rule has six. */
  private static final int SHOWN = 8;

  private static final Set<String> TERMINALS_WITH_TEXT =
      Set.of("IDENTIFIER", "NATURAL", "DECIMAL", "UNKNOWN");

  private final Source source;
  private final ParseGoal goal;
  private final ParserStates states;
  private final Consumer<ParserStep> listener;

  private ParserTracer(
      Source source, ParseGoal goal, ParserStates states, Consumer<ParserStep> listener) {
    super(source, goal);
    this.goal = goal;
    this.source = source;
    this.states = states;
    this.listener = listener;
  }

  /** Parses the source, up to its end or its first error. */
  public static void trace(
      Source source, ParseGoal goal, ParserStates states, Consumer<ParserStep> listener) {
    ParserTracer tracer = new ParserTracer(source, goal, states, listener);
    try {
      tracer.accepts();
    } catch (TooDeep e) {
      tracer.report(Action.ERROR, "past a limit of petitc", 0);
    }
  }

  /** CUP asks for the first token at the start, and for each other straight after a shift. */
  @Override
  public Symbol scan() {
    if (!stack.isEmpty()) {
      report(Action.SHIFT, lookahead() + ", to state " + cur_token.parse_state, 0);
    }
    return super.scan();
  }

  @Override
  @SuppressWarnings("rawtypes") // As CUP declares it.
  public Symbol do_action(int number, lr_parser parser, Stack values, int top) throws Exception {
    GrammarRules.Rule rule = states.rule(number);
    Action action = number == start_production() ? Action.ACCEPT : Action.REDUCE;
    report(action, rule.text(-1), rule.right().size());
    return super.do_action(number, parser, values, top);
  }

  @Override
  public void syntax_error(Symbol found) {
    List<String> names = new ArrayList<>();
    for (TokenKind kind : ExpectedTokens.after(source, goal, new Span(0, found.left))) {
      if (kind == TokenKind.OPERATOR) {
        List.of(Operator.values()).forEach(operator -> names.add(operator.name()));
      } else {
        names.add(kind == TokenKind.END ? "EOF" : kind.name());
      }
    }
    report(Action.ERROR, "expected " + String.join(" ", names), 0);
    super.syntax_error(found);
  }

  private void report(Action action, String detail, int popped) {
    // A step shows the stack as it was before, and a shift has already pushed its token.
    int height = stack.size() - (action == Action.SHIFT ? 1 : 0);
    int below = Math.max(0, height - SHOWN);
    List<StackEntry> top = new ArrayList<>();
    for (int i = below; i < height; i++) {
      Symbol it = (Symbol) stack.get(i);
      String value = i == 0 ? "" : StackValue.show(it.value);
      top.add(new StackEntry(states.symbol(it.parse_state), it.parse_state, value, span(it)));
    }
    int state = top.get(top.size() - 1).state();
    String conflict =
        action == Action.ERROR
            ? ""
            : states.conflict(state, Terminals.terminalNames[cur_token.sym]);
    listener.accept(
        new ParserStep(action, detail, popped, top, below, lookahead(), span(cur_token), conflict));
  }

  private String lookahead() {
    String name =
        cur_token.sym == Terminals.error ? "UNKNOWN" : Terminals.terminalNames[cur_token.sym];
    return TERMINALS_WITH_TEXT.contains(name)
        ? name + "(" + Printable.shorten(source.text(span(cur_token))) + ")"
        : name;
  }

  private static Span span(Symbol symbol) {
    return new Span(symbol.left, symbol.right);
  }
}
