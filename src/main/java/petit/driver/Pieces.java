package petit.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.TokenKind;
import petit.compiler.syntax.TokenReader;
import petit.compiler.syntax.errors.SyntaxError;

/**
 * A large file, cut at lines that look like a function's heading. Several threads may parse its
 * pieces.
 */
final class Pieces {
  /** In characters. A piece's tree fits in a core's cache. */
  static final int SIZE = 1 << 15;

  /** How many pieces on each side are parsed together with one that has a mistake. */
  private static final int NEIGHBOURS = 4;

  private final Source source;
  private final List<Span> spans = new ArrayList<>();
  private final AtomicBoolean sawMistake = new AtomicBoolean();

  Pieces(Source source) {
    this.source = source;
    String text = source.text();
    for (int start = 0; start < text.length(); start = spans.get(spans.size() - 1).end()) {
      spans.add(new Span(start, nextHeading(text, start + SIZE)));
    }
  }

  /** The start of the next line that begins like {@code name(integer }, or the end of the text. */
  private static int nextHeading(String text, int from) {
    for (int line = text.indexOf('\n', from) + 1; line > 0; line = text.indexOf('\n', line) + 1) {
      int at = line;
      while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
        at++;
      }
      if (text.startsWith("(integer ", at) || text.startsWith("(double ", at)) {
        return line;
      }
    }
    return text.length();
  }

  int count() {
    return spans.size();
  }

  /**
   * What a parse of the whole file finds in a piece, or null if that is not certain. Only one piece
   * may have mistakes, because one mistake can change the message for a later one.
   */
  @Nullable StageResult<Program> parse(int index) {
    StageResult<Program> parsed = Pipeline.parse(source, spans.get(index));
    if (parsed.diagnostics().isEmpty()) {
      return parsed;
    }
    return sawMistake.getAndSet(true) ? null : parseWithNeighbours(index);
  }

  /**
   * The parser looks at the text around a mistake, so it gets the neighbouring pieces too. Their
   * functions must come out as they do alone. Otherwise the mistake, or a comment, crosses a cut.
   */
  private @Nullable StageResult<Program> parseWithNeighbours(int index) {
    Span piece = spans.get(index);
    Span before = new Span(spans.get(Math.max(0, index - NEIGHBOURS)).start(), piece.start());
    Span after = new Span(piece.end(), spans.get(Math.min(count() - 1, index + NEIGHBOURS)).end());
    StageResult<Program> all = Pipeline.parse(source, new Span(before.start(), after.end()));
    if (all.value().functions().isEmpty()) {
      return null; // The parser has reached a limit.
    }
    for (Span neighbour : List.of(before, after)) {
      List<Function> alone = Pipeline.parse(source, neighbour).value().functions();
      if (!isLongEnough(neighbour) || !alone.equals(functionsIn(neighbour, all.value()))) {
        return null;
      }
    }
    Program own = new Program(source, functionsIn(piece, all.value()), all.value().unreadable());
    return new StageResult<>(own, all.diagnostics());
  }

  /** Whether it has all the text that a message may depend on, on its side of the mistake. */
  private boolean isLongEnough(Span neighbour) {
    TokenReader tokens = new TokenReader(source, neighbour);
    for (int i = 0; i < SyntaxError.HISTORY; i++) {
      if (tokens.nextForGrammar().kind() == TokenKind.END) {
        return neighbour.start() == 0 || neighbour.end() == source.text().length();
      }
    }
    return true;
  }

  private static List<Function> functionsIn(Span span, Program program) {
    return program.functions().stream()
        .filter(it -> span.start() <= it.start() && it.start() < span.end())
        .toList();
  }
}
