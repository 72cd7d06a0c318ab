package petit.view.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java_cup.runtime.Symbol;
import petit.compiler.ast.Operator;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.Parser;
import petit.compiler.syntax.Terminals;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.WatchedParser;
import petit.view.trace.ParserStep.Action;
import petit.view.trace.ParserStep.Entry;

/** Turns what CUP's own parser does, and what is on its own stack, into {@link ParserStep}s. */
public final class ParserTracer implements WatchedParser.Watcher {
  /** How many entries a step shows. The longest rule has six. */
  private static final int SHOWN = 8;

  private final Source source;
  private final ParserStates states;
  private final Consumer<ParserStep> listener;

  private ParserTracer(Source source, ParserStates states, Consumer<ParserStep> listener) {
    this.source = source;
    this.states = states;
    this.listener = listener;
  }

  /** Parses the source, up to its end or its first error. */
  public static void trace(Source source, ParserStates states, Consumer<ParserStep> listener) {
    WatchedParser.parse(source, new ParserTracer(source, states, listener));
  }

  @Override
  public void shifted(List<Symbol> stack, Symbol token) {
    step(Action.SHIFT, label(token) + ", to state " + token.parse_state, 0, stack, token);
  }

  @Override
  public void reducing(List<Symbol> stack, int number, Symbol next) {
    GrammarRules.Rule rule = states.rule(number);
    Action action = rule.left().equals("$START") ? Action.ACCEPT : Action.REDUCE;
    step(action, rule.text(-1), rule.right().size(), stack, next);
  }

  @Override
  public void stuck(List<Symbol> stack, Symbol next) {
    List<String> names = new ArrayList<>();
    for (TokenKind kind : Parser.expectedAfter(source, new Span(0, next.left))) {
      if (kind == TokenKind.OPERATOR) {
        List.of(Operator.values()).forEach(operator -> names.add(operator.name()));
      } else {
        names.add(kind == TokenKind.END ? "EOF" : kind.name());
      }
    }
    step(Action.ERROR, "expected " + String.join(" ", names), 0, stack, next);
  }

  @Override
  public void stopped(List<Symbol> stack, Symbol last) {
    step(Action.ERROR, "past a limit of petitc", 0, stack, last);
  }

  private void step(Action action, String detail, int popped, List<Symbol> stack, Symbol next) {
    int below = Math.max(0, stack.size() - SHOWN);
    List<Entry> top = new ArrayList<>();
    for (int i = below; i < stack.size(); i++) {
      Symbol it = stack.get(i);
      top.add(
          new Entry(
              states.symbol(it.parse_state),
              it.parse_state,
              i == 0 ? "" : StackValue.show(it.value),
              new Span(it.left, it.right)));
    }
    int state = top.get(top.size() - 1).state();
    String conflict =
        action == Action.ERROR ? "" : states.conflict(state, Terminals.terminalNames[next.sym]);
    listener.accept(
        new ParserStep(
            action,
            detail,
            popped,
            top,
            below,
            label(next),
            new Span(next.left, next.right),
            conflict));
  }

  private String label(Symbol token) {
    String name = token.sym == Terminals.error ? "UNKNOWN" : Terminals.terminalNames[token.sym];
    boolean varies =
        List.of(Terminals.IDENTIFIER, Terminals.NATURAL, Terminals.DECIMAL, Terminals.error)
            .contains(token.sym);
    return varies
        ? name + "(" + Printable.shorten(source.text(new Span(token.left, token.right))) + ")"
        : name;
  }
}
