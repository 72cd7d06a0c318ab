package petit.view.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.syntax.Grammar;
import petit.compiler.syntax.Terminals;
import petit.view.trace.GrammarRules.Precedence;
import petit.view.trace.GrammarRules.Rule;

/**
 * What each of the parser's states means. Following CUP's tables from state 0 gives back its items.
 */
public final class ParserStates {
  /** A rule, and how many of its symbols have been seen. */
  private record Item(int rule, int dot) {}

  private final GrammarRules rules = new GrammarRules();
  private final Map<Integer, List<Item>> items = new HashMap<>();

  /** The symbol that leads into each state. */
  private final Map<Integer, String> symbols = new HashMap<>();

  @SuppressWarnings("deprecation") // Only its tables are used.
  private final Grammar tables = new Grammar();

  public ParserStates() {
    visit(tables.start_state(), "", List.of(new Item(tables.start_production(), 0)));
  }

  private void visit(int state, String symbol, List<Item> kernel) {
    if (items.containsKey(state)) {
      return;
    }
    items.put(state, closure(kernel));
    symbols.put(state, symbol);
    // A row is pairs of a symbol and a value, and then a default.
    short[] actions = tables.action_table()[state];
    for (int i = 0; i < actions.length - 2; i += 2) {
      if (actions[i + 1] > 0) {
        follow(state, Terminals.terminalNames[actions[i]], actions[i + 1] - 1);
      }
    }
    short[] gotos = tables.reduce_table()[state];
    for (int i = 0; i < gotos.length - 2; i += 2) {
      follow(state, nonterminal(gotos[i]), gotos[i + 1]);
    }
  }

  private void follow(int from, String symbol, int to) {
    List<Item> kernel = new ArrayList<>();
    for (Item item : itemsOf(from)) {
      if (next(item).equals(symbol)) {
        kernel.add(new Item(item.rule(), item.dot() + 1));
      }
    }
    visit(to, symbol, kernel);
  }

  private List<Item> closure(List<Item> kernel) {
    List<Item> all = new ArrayList<>(kernel);
    for (int i = 0; i < all.size(); i++) {
      for (int rule = 0; rule < rules.all().size(); rule++) {
        if (rule(rule).left().equals(next(all.get(i))) && !all.contains(new Item(rule, 0))) {
          all.add(new Item(rule, 0));
        }
      }
    }
    return all;
  }

  private String nonterminal(int number) {
    int rule = 0;
    while (tables.production_table()[rule][0] != number) {
      rule++;
    }
    return rule(rule).left();
  }

  /** The symbol after the dot, or nothing. */
  private String next(Item item) {
    List<String> right = rule(item.rule()).right();
    return item.dot() < right.size() ? right.get(item.dot()) : "";
  }

  private List<Item> itemsOf(int state) {
    return requireNonNull(items.get(state));
  }

  Rule rule(int number) {
    return rules.all().get(number);
  }

  public String symbol(int state) {
    return requireNonNull(symbols.get(state));
  }

  /** Those that led here come first. */
  public List<String> items(int state) {
    List<String> texts = new ArrayList<>();
    itemsOf(state).forEach(item -> texts.add(rule(item.rule()).text(item.dot())));
    return texts;
  }

  /** If the state could both shift the terminal and reduce, how precedence chose. Else nothing. */
  String conflict(int state, String terminal) {
    Precedence ofToken = rules.of(terminal);
    Precedence ofRule = null;
    boolean canShift = false;
    for (Item item : itemsOf(state)) {
      canShift |= next(item).equals(terminal);
      ofRule = next(item).isEmpty() ? rules.of(rule(item.rule())) : ofRule;
    }
    if (!canShift || ofToken == null || ofRule == null) {
      return "";
    } else if (ofToken.level() == ofRule.level()) {
      return "`"
          + ofRule.declaration()
          + "` groups to the "
          + ofRule.declaration().split(" +", -1)[1];
    }
    boolean tokenWins = ofToken.level() > ofRule.level();
    return ("`" + (tokenWins ? ofToken : ofRule).declaration() + "` binds tighter")
        + (" than `" + (tokenWins ? ofRule : ofToken).declaration() + "`");
  }
}
