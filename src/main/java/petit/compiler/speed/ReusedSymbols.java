package petit.compiler.speed;

import java_cup.runtime.DefaultSymbolFactory;
import java_cup.runtime.Symbol;

/** The result of a reduction takes over the symbol of its first part, which is being popped. */
@SuppressWarnings("deprecation") // CUP prefers a factory that makes two more objects a symbol.
public final class ReusedSymbols extends DefaultSymbolFactory {
  @Override
  public Symbol newSymbol(String name, int id, Symbol first, Symbol last, Object value) {
    first.sym = id;
    first.right = last.right;
    first.value = value;
    return first;
  }
}
