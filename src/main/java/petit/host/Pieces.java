package petit.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.compiler.syntax.PieceParser;

/**
 * Parses a file quickly, and a large one on all cores, in pieces that each begin at a function.
 *
 * <p>The cuts are only guessed, from lines that look like a function's heading. But if every piece
 * is a program by itself, with nothing to report, then together they are what the whole file gives.
 * If not, the whole file is parsed again, so diagnostics never come from a piece.
 */
final class Pieces {
  /** A smaller piece is not worth a thread. */
  private static final int LEAST_LENGTH = 1 << 17;

  private Pieces() {}

  /** Gives what {@link Pipeline#parse} does. */
  static StageResult<Program> parse(Source source) {
    Program clean = source.tooLarge() ? null : parseIfClean(source);
    return clean != null ? new StageResult<>(clean, List.of()) : Pipeline.parse(source);
  }

  private static @Nullable Program parseIfClean(Source source) {
    String text = source.text();
    int count = Math.min(text.length() / LEAST_LENGTH, Runtime.getRuntime().availableProcessors());
    List<Span> spans = cut(text, text.length() / Math.max(count, 1) + 1);
    List<Future<Optional<Program>>> others = new ArrayList<>();
    for (Span span : spans.subList(Math.min(1, spans.size()), spans.size())) {
      others.add(DeepStack.start(() -> Optional.ofNullable(PieceParser.parse(source, span))));
    }
    Program first = spans.isEmpty() ? null : PieceParser.parse(source, spans.get(0));
    List<Function> functions = new ArrayList<>(first == null ? List.of() : first.functions());
    boolean allClean = first != null;
    for (Future<Optional<Program>> other : others) {
      Optional<Program> piece = DeepStack.await(other);
      piece.ifPresent(it -> functions.addAll(it.functions()));
      allClean &= piece.isPresent();
    }
    return allClean ? new Program(source, functions, Set.of()) : null;
  }

  /** Each but the last has at least that length. */
  static List<Span> cut(String text, int length) {
    List<Span> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start = pieces.get(pieces.size() - 1).end()) {
      pieces.add(new Span(start, nextHeading(text, start + length)));
    }
    return pieces;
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
}
