package petit.compiler.speed;

import java.util.Arrays;
import java.util.Stack;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;

/**
 * CUP's loop over CUP's tables and actions, without its searches and its object for each token. It
 * knows nothing of errors. The parser has to use {@link ReusedSymbols}.
 */
public final class TableLoop {
  /** Fills in the next token. */
  public interface Scanner {
    void scan(Symbol token);
  }

  /** A text that needs a taller stack is left to the ordinary parser, as a wrong one is. */
  private static final int TALLEST = 512;

  /** More than there are terminals or nonterminals. */
  private static final int ROW = 32;

  private final short[] actions;
  private final short[] gotos;

  public TableLoop(lr_parser parser) {
    actions = spread(parser.action_table());
    gotos = spread(parser.reduce_table());
  }

  /** A row is pairs of a symbol and a value; the last pair holds the default. */
  private static short[] spread(short[][] rows) {
    short[] table = new short[rows.length * ROW];
    for (int state = 0; state < rows.length; state++) {
      short[] row = rows[state];
      Arrays.fill(table, state * ROW, (state + 1) * ROW, row[row.length - 1]);
      for (int i = 0; i < row.length - 2; i += 2) {
        table[state * ROW + row[i]] = row[i + 1];
      }
    }
    return table;
  }

  /** Returns whether the text was accepted. */
  public boolean parse(lr_parser parser, Scanner scanner) throws Exception {
    short[][] rules = parser.production_table();
    int accept = parser.start_production();
    Slots stack = new Slots();
    int[] states = new int[TALLEST + 1];
    states[0] = parser.start_state();
    Symbol token = new Symbol(0);
    scanner.scan(token);
    while (stack.top < TALLEST) {
      int action = actions[states[stack.top] * ROW + token.sym];
      if (action > 0) {
        token = stack.exchange(token);
        states[stack.top] = action - 1;
        scanner.scan(token);
      } else if (action == 0 || -action - 1 == accept) {
        return action != 0;
      } else {
        short[] rule = rules[-action - 1];
        parser.do_action(
            -action - 1, parser, stack, stack.top); // Its result is in its first symbol.
        stack.top -= rule[1] - 1;
        states[stack.top] = gotos[states[stack.top - 1] * ROW + rule[0]];
      }
    }
    return false;
  }

  /** All that the actions ask of a stack. */
  @SuppressWarnings({"UnsynchronizedOverridesSynchronized", "JdkObsolete", "serial"})
  private static final class Slots extends Stack<Symbol> {
    private final Symbol[] symbols = new Symbol[TALLEST + 1];
    private int top;

    /** Pushes the token, and returns a symbol that is free to be the next. */
    Symbol exchange(Symbol token) {
      Symbol free = symbols[++top];
      symbols[top] = token;
      return free == null ? new Symbol(0) : free;
    }

    @Override
    public Symbol peek() {
      return symbols[top];
    }

    @Override
    public Symbol elementAt(int index) {
      return symbols[index];
    }
  }
}
