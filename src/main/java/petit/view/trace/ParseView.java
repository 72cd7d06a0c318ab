package petit.view.trace;

import java.util.Locale;
import petit.compiler.source.Source;
import petit.compiler.syntax.ParseGoal;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.text.Output;

/** The parser's steps, one on each line. */
public final class ParseView {
  private static final int ACTION_WIDTH = 47;

  private ParseView() {}

  /** A text with no {@code =} is the calculator's input, if it starts as only an expression can. */
  public static ParseGoal goalOf(Source source) {
    TokenReader tokens = new TokenReader(source);
    TokenKind kind = tokens.nextForGrammar().kind();
    boolean isExpression =
        kind == TokenKind.NATURAL
            || kind == TokenKind.DECIMAL
            || kind == TokenKind.OPEN
            || kind == TokenKind.IF;
    for (; isExpression && kind != TokenKind.END; kind = tokens.nextForGrammar().kind()) {
      isExpression = kind != TokenKind.EQUALS;
    }
    return isExpression ? ParseGoal.EXPRESSIONS : ParseGoal.PROGRAM;
  }

  public static void print(Source source, Output out) {
    ParserTracer.trace(source, goalOf(source), new ParserStates(), step -> print(step, out));
  }

  private static void print(ParserStep step, Output out) {
    String action = step.action().name().toLowerCase(Locale.ROOT) + " " + step.detail();
    out.add(action).add(" ".repeat(Math.max(0, ACTION_WIDTH - action.length())));
    out.add(step.state() < 10 ? " | state  " : " | state ").add(Integer.toString(step.state()));
    out.add(" | next ").add(step.next());
    // The bottom of the stacks has a state, but no symbol and no value.
    String cut =
        step.below() > 1 ? " (" + (step.below() - 1) + " more)" : step.below() == 1 ? " 0" : "";
    out.add(" | stack").add(cut);
    for (ParserStep.StackEntry entry : step.top()) {
      out.add(entry.symbol().isEmpty() ? "" : " " + entry.symbol()).add(" " + entry.state());
    }
    out.add(" | values").add(step.below() > 1 ? cut : "");
    for (ParserStep.StackEntry entry : step.top()) {
      out.add(entry.value().isEmpty() ? "" : " " + entry.value());
    }
    out.line(step.conflict().isEmpty() ? "" : " | shift/reduce conflict: " + step.conflict());
  }
}
