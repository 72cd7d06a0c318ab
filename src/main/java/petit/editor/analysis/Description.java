package petit.editor.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.source.Span;
import petit.compiler.symbols.Builtin;
import petit.compiler.symbols.Callee;
import petit.compiler.symbols.InferredType;
import petit.compiler.symbols.VariableSymbol;
import petit.compiler.syntax.TokenKind;

/**
 * The text that the editor shows for a function, a parameter or an expression.
 *
 * @param code its signature or its type
 * @param comment its documentation as plain text, which may be empty
 */
public record Description(String code, String comment) {
  /** A description, with the span that it describes. */
  public record Located(Span span, Description description) {}

  /** Describes the name at the offset, or else the smallest expression around the offset. */
  public static @Nullable Located at(Document document, int offset) {
    ResolvedName name = ResolvedName.at(document, offset);
    if (name != null && offset < name.token().end()) {
      Description description = of(name);
      return description == null ? null : new Located(name.token().span(), description);
    }
    CheckedFunction function = document.tokens().functionAround(offset);
    Expression expression = function == null ? null : innermost(function.body(), offset);
    if (function == null || expression == null || document.tokens().isInComment(offset + 1)) {
      return null;
    }
    InferredType type = function.inferredTypeOf(expression);
    return type.isKnown()
        ? new Located(expression.span(), new Description(type.type().toString(), ""))
        : null;
  }

  private static @Nullable Expression innermost(Expression body, int offset) {
    // Parents come before their children, so the last match is the innermost.
    return body.subexpressions().stream()
        .filter(it -> it.start() <= offset && offset < it.end())
        .reduce((outer, inner) -> inner)
        .orElse(null);
  }

  private static @Nullable Description of(ResolvedName name) {
    Document document = name.document();
    int start = name.token().start();
    if (name.symbol() instanceof VariableSymbol variable) {
      InferredType type = variable.inferredType();
      return type.isKnown() ? new Description(type.type() + " " + variable.identifier(), "") : null;
    } else if (name.symbol() instanceof Builtin builtin) {
      // If the body was parsed, the checker has already chosen the integer or the double version.
      CheckedFunction around = document.tokens().functionAround(start);
      boolean guess = around == null || around.declaration().isBroken();
      return of(guess && argumentLooksDouble(document, start) ? builtin.forDouble() : builtin);
    }
    Span declaration = name.definition();
    CheckedFunction function =
        declaration == null ? null : document.tokens().functionAbove(declaration.start());
    return function == null ? null : of(function, document);
  }

  /** For a call that could not be parsed: guesses from the first token of its argument. */
  private static boolean argumentLooksDouble(Document document, int name) {
    TokenIndex tokens = document.tokens();
    int first = tokens.before(name) + 2;
    while (tokens.token(first).kind() == TokenKind.OPEN) {
      first++;
    }
    Located located = at(document, tokens.token(first).start());
    return tokens.token(first).kind() == TokenKind.DECIMAL
        || (located != null && located.description().code().matches("double( .*)?|.*: double"));
  }

  static Description of(CheckedFunction function, Document document) {
    String comment = document.source().text(document.tokens().commentAbove(function));
    return new Description(signature(function.symbol()), commentText(comment));
  }

  static Description of(Builtin builtin) {
    return new Description(signature(builtin), documentation(builtin));
  }

  /** The signature, followed by the result type if that is known. */
  public static String signature(Callee callee) {
    return callee.signature() + (callee.result().isKnown() ? " : " + callee.result().type() : "");
  }

  /** The text of the comments, without delimiters and without stars at the start of a line. */
  private static String commentText(String comments) {
    List<String> lines =
        comments
            .replace("/*", "")
            .replace("*/", "")
            .lines()
            .map(line -> line.strip().replaceFirst("^\\*+( |$)", ""))
            .toList();
    return String.join("\n", lines).strip();
  }

  private static String documentation(Builtin builtin) {
    return switch (builtin) {
      case WRITE, WRITE_DOUBLE -> "Prints the number on a line, and returns 0.";
      case READ, READ_DOUBLE ->
          "With zero, reads the next number of the input. With any other, gives the last one again.";
      case SET -> "Stores the value at that address of the memory, and returns 0.";
      case GET -> "The value at that address of the memory, which starts as all zeros.";
    };
  }
}
