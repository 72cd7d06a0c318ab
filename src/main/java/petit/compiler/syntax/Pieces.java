package petit.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Function;
import petit.compiler.ast.Program;
import petit.compiler.source.Source;
import petit.compiler.source.Span;
import petit.host.DeepStack;

/**
 * Parses a large file on all cores, in pieces that each begin at a function.
 *
 * <p>The cuts are only guessed, from lines that look like a function's header. But if every piece
 * is a program by itself, with nothing to report, then together they are what the whole file gives.
 * If not, the caller parses the whole file, so diagnostics never come from here.
 */
final class Pieces {
  /** A smaller piece is not worth a thread. */
  static final int LEAST_LENGTH = 1 << 17;

  private Pieces() {}

  /** The program, or null if the file has to be parsed in one go. */
  static @Nullable Program parse(Source source, int count) {
    String text = source.text();
    List<Future<Optional<Program>>> pieces = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = nextHeader(text, start + text.length() / count + 1);
      pieces.add(DeepStack.start(new Piece(source, new Span(start, end))));
    }
    List<Function> functions = new ArrayList<>();
    boolean allClean = true;
    for (Future<Optional<Program>> piece : pieces) {
      Optional<Program> program = DeepStack.await(piece);
      if (program.isPresent()) {
        functions.addAll(program.get().functions());
      }
      allClean &= program.isPresent();
    }
    return allClean ? new Program(functions) : null;
  }

  /** The start of the next line that begins like {@code name(integer }, or the end of the text. */
  private static int nextHeader(String text, int from) {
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

  private record Piece(Source source, Span span) implements Callable<Optional<Program>> {
    @Override
    public Optional<Program> call() {
      return Optional.ofNullable(Parser.parseIfClean(source, span));
    }
  }
}
