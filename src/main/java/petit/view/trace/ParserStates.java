package petit.view.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.syntax.ParseTables;
import petit.compiler.syntax.Terminals;
import petit.view.trace.GrammarRules.Precedence;
import petit.view.trace.GrammarRules.Rule;

/**
 * What each of the parser's states means. Following CUP's tables from state 0 gives back its items.
 */
public final class ParserStates {
  /** A rule, and how many of its symbols have been seen. */
  private record LrItem(int rule, int dot) {}

  private final GrammarRules rules = new GrammarRules();
  private final Map<Integer, List<LrItem>> items = new HashMap<>();
  private final ParseTables tables = new ParseTables();

  public ParserStates() {
    visit(tables.start_state(), List.of(new LrItem(tables.start_production(), 0)));
  }

  private void visit(int state, List<LrItem> kernel) {
    if (state < 0 || items.containsKey(state)) {
      return;
    }
    items.put(state, closure(kernel));
    for (int terminal = 0; terminal < Terminals.terminalNames.length; terminal++) {
      follow(state, Terminals.terminalNames[terminal], tables.shift(state, terminal));
    }
    for (int rule = 0; rule < rules.all().size(); rule++) {
      follow(state, rule(rule).left(), tables.goTo(state, rule));
    }
  }

  private void follow(int from, String symbol, int to) {
    List<LrItem> kernel = new ArrayList<>();
    for (LrItem item : itemsOf(from)) {
      if (next(item).equals(symbol)) {
        kernel.add(new LrItem(item.rule(), item.dot() + 1));
      }
    }
    visit(to, kernel);
  }

  private List<LrItem> closure(List<LrItem> kernel) {
    List<LrItem> all = new ArrayList<>(kernel);
    for (int i = 0; i < all.size(); i++) {
      for (int rule = 0; rule < rules.all().size(); rule++) {
        if (rule(rule).left().equals(next(all.get(i))) && !all.contains(new LrItem(rule, 0))) {
          all.add(new LrItem(rule, 0));
        }
      }
    }
    return all;
  }

  /** The symbol after the dot, or nothing. */
  private String next(LrItem item) {
    List<String> right = rule(item.rule()).right();
    return item.dot() < right.size() ? right.get(item.dot()) : "";
  }

  private List<LrItem> itemsOf(int state) {
    return requireNonNull(items.get(state));
  }

  Rule rule(int number) {
    return rules.all().get(number);
  }

  /** The symbol that leads into the state, or the empty string for the start state. */
  String symbol(int state) {
    LrItem first = itemsOf(state).get(0);
    return first.dot() == 0 ? "" : rule(first.rule()).right().get(first.dot() - 1);
  }

  /** A state's items. The items that led to the state come first. */
  public List<String> items(int state) {
    List<String> texts = new ArrayList<>();
    itemsOf(state).forEach(item -> texts.add(rule(item.rule()).text(item.dot())));
    return texts;
  }

  /** How precedence chose between a shift and a reduction. Empty if there was no conflict. */
  String conflict(int state, String terminal) {
    Precedence ofToken = rules.of(terminal);
    Precedence ofRule = null;
    boolean canShift = false;
    for (LrItem item : itemsOf(state)) {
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
