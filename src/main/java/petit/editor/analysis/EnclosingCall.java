package petit.editor.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.compiler.symbols.Builtin;
import petit.compiler.syntax.Token;
import petit.compiler.syntax.TokenKind;

/**
 * The innermost call whose parenthesis is open at the cursor.
 *
 * @param signatures one, or two for a built-in that comes in both types
 * @param signature the index of the one that fits best
 * @param argument the index of the argument that the cursor is in
 */
public record EnclosingCall(List<Description> signatures, int signature, int argument) {
  public static @Nullable EnclosingCall at(Document document, int offset) {
    TokenIndex tokens = document.tokens();
    int depth = 0;
    int commas = 0;
    for (int i = tokens.before(offset); i >= 0; i--) {
      TokenKind kind = tokens.token(i).kind();
      if (kind == TokenKind.EQUALS || kind.isType()) {
        return null;
      } else if (kind == TokenKind.CLOSE || (kind == TokenKind.OPEN && depth > 0)) {
        depth += kind == TokenKind.CLOSE ? 1 : -1;
      } else if (kind == TokenKind.COMMA && depth == 0) {
        commas++;
      } else if (kind == TokenKind.OPEN && tokens.token(i - 1).kind() == TokenKind.IDENTIFIER) {
        return tokens.token(i + 1).kind().isType() ? null : of(document, i, commas);
      }
    }
    return null;
  }

  private static @Nullable EnclosingCall of(Document document, int open, int argument) {
    TokenIndex tokens = document.tokens();
    Token name = tokens.token(open - 1);
    Description.Located chosen = Description.at(document, name.start());
    if (chosen == null) {
      return null;
    }
    List<Description> signatures =
        document.callee(name.text()) instanceof Builtin builtin
            ? Stream.of(builtin, builtin.forDouble()).distinct().map(Description::of).toList()
            : List.of(chosen.description());
    return new EnclosingCall(
        signatures, Math.max(0, signatures.indexOf(chosen.description())), argument);
  }
}
