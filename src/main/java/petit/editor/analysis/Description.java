package petit.editor.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.ast.Expression;
import petit.compiler.semantic.Builtin;
import petit.compiler.semantic.Callee;
import petit.compiler.semantic.CheckedFunction;
import petit.compiler.semantic.InferredType;
import petit.compiler.semantic.VariableSymbol;
import petit.compiler.source.Span;
import petit.compiler.syntax.TokenKind;

/**
 * What to tell of a function, a parameter or an expression.
 *
 * @param code its signature or its type
 * @param comment plain text, or nothing
 */
public record Description(String code, String comment) {
  /** A description, and the text that it is about. */
  public record Placed(Span span, Description description) {}

  /** Of the name at the offset, or else of the smallest expression around it. */
  public static @Nullable Placed at(Document document, int offset) {
    Name name = Name.at(document, offset);
    if (name != null && offset < name.token().end()) {
      Description description = of(name);
      return description == null ? null : new Placed(name.token().span(), description);
    }
    CheckedFunction function = document.outline().functionAround(offset);
    Expression expression = function == null ? null : innermost(function.body(), offset);
    if (function == null || expression == null || document.outline().isInComment(offset + 1)) {
      return null;
    }
    InferredType type = function.inferredTypeOf(expression);
    return type.isKnown()
        ? new Placed(expression.span(), new Description(type.type().toString(), ""))
        : null;
  }

  private static @Nullable Expression innermost(Expression body, int offset) {
    // Parents come before their children, so the last match is the innermost.
    return body.subexpressions().stream()
        .filter(it -> it.start() <= offset && offset < it.end())
        .reduce((outer, inner) -> inner)
        .orElse(null);
  }

  private static @Nullable Description of(Name name) {
    Document document = name.document();
    int start = name.token().start();
    if (name.symbol() instanceof VariableSymbol variable) {
      InferredType type = variable.inferredType();
      return type.isKnown() ? new Description(type.type() + " " + variable.identifier(), "") : null;
    } else if (name.symbol() instanceof Builtin builtin) {
      // Where there is a tree, the checker has already chosen between the two types.
      CheckedFunction around = document.outline().functionAround(start);
      boolean guess = around == null || around.declaration().isBroken();
      return of(guess && seemsGivenDouble(document, start) ? builtin.forDouble() : builtin);
    }
    Span declaration = name.definition();
    CheckedFunction function =
        declaration == null ? null : document.outline().functionAbove(declaration.start());
    return function == null ? null : of(function, document);
  }

  /** For a call that has no tree: by the first word of its argument. */
  private static boolean seemsGivenDouble(Document document, int name) {
    Outline outline = document.outline();
    int first = outline.before(name) + 2;
    while (outline.token(first).kind() == TokenKind.OPEN) {
      first++;
    }
    Placed placed = at(document, outline.token(first).start());
    return outline.token(first).kind() == TokenKind.DECIMAL
        || (placed != null && placed.description().code().matches("double( .*)?|.*: double"));
  }

  static Description of(CheckedFunction function, Document document) {
    String comment = document.source().text(document.outline().commentAbove(function));
    return new Description(signature(function.symbol()), prose(comment));
  }

  static Description of(Builtin builtin) {
    return new Description(signature(builtin), purpose(builtin));
  }

  /** With the result type if that is known. */
  public static String signature(Callee callee) {
    return callee.signature() + (callee.result().isKnown() ? " : " + callee.result().type() : "");
  }

  /** The comments without their marks and margins. */
  private static String prose(String comments) {
    List<String> lines =
        comments
            .replace("/*", "")
            .replace("*/", "")
            .lines()
            .map(line -> line.strip().replaceFirst("^\\*+( |$)", ""))
            .toList();
    return String.join("\n", lines).strip();
  }

  private static String purpose(Builtin builtin) {
    return switch (builtin) {
      case WRITE, WRITE_DOUBLE -> "Prints the number on a line, and returns 0.";
      case READ, READ_DOUBLE ->
          "With zero, reads the next number of the input. With any other, gives the last one again.";
      case SET -> "Stores the value at that address of the memory, and returns 0.";
      case GET -> "The value at that address of the memory, which starts as all zeros.";
    };
  }
}
