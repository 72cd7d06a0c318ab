package petit.compiler.syntax;

import java.util.Set;
import java_cup.runtime.Symbol;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.Log;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.speed.ReusedSymbols;
import petit.compiler.speed.TableLoop;

/** For the host: parses a piece of a file on the {@link TableLoop}. */
public final class PieceParser extends Grammar implements TableLoop.Scanner {
  @SuppressWarnings("deprecation") // Only its tables are used.
  private static final TableLoop LOOP = new TableLoop(new Grammar());

  private final TokenReader tokens;

  @SuppressWarnings("NullAway") // There is no scanner of CUP's kind.
  private PieceParser(Source source, Span piece) {
    super(null, new ReusedSymbols());
    tokens = new TokenReader(source, piece);
    tree = new TreeBuilder(new Log(), piece.start());
    init_actions();
  }

  /** What the {@link Parser} gives, or null if that might have anything to report. */
  public static @Nullable Program parse(Source source, Span piece) {
    PieceParser parser = new PieceParser(source, piece);
    try {
      return LOOP.parse(parser, parser)
          ? new Program(source, parser.tree.functions(), Set.of())
          : null;
    } catch (Exception e) { // It is past a limit.
      return null;
    }
  }

  @Override
  public void scan(Symbol token) {
    TokenKind kind = tokens.advance();
    while (kind == TokenKind.COMMENT) {
      kind = tokens.advance();
    }
    String text = kind.varies() ? tokens.text() : "";
    token.sym = kind.isSkipped() ? Terminals.error : kind.terminal(text);
    token.left = tokens.start();
    token.right = tokens.end();
    token.value = text;
  }
}
