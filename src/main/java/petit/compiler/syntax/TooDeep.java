package petit.compiler.syntax;

import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Span;

/** Ends the parse of an expression that is nested too deeply. Later stages rely on this limit. */
public final class TooDeep extends RuntimeException {
  public static final int MAX_DEPTH = 100_000;

  /**
   * A level of the tree takes at most five places on the parser's stack ({@code if a then b else}),
   * and a parenthesis takes one. A taller stack is past the limit, even before a node is finished.
   */
  public static final int MAX_PARSER_STACK = 6 * MAX_DEPTH + 16;

  private static final String MESSAGE = "expression nested more than " + MAX_DEPTH + " levels deep";
  private static final long serialVersionUID = 1;

  private final transient Span place;

  public TooDeep(Span place) {
    this.place = place;
  }

  public Diagnostic diagnostic() {

    return Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, place, MESSAGE)
        .withHelp("each operator in a chain is a level; move a part into a function of its own");
  }

  public static boolean isReportedBy(Diagnostic diagnostic) {
    return diagnostic.message().equals(MESSAGE);
  }
}
