package petit.compiler.syntax;

import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.ErrorCode;
import petit.compiler.source.Span;

/** How deep an expression may be. Every later pass recurses, and relies on this bound. */
final class Limits {
  static final int DEPTH = 100_000;

  /**
   * A level of the tree takes at most five places on the parser's stack ({@code if a then b else})
   * and a parenthesis one. A taller stack is past the limit, though no node is finished yet.
   */
  static final int PARSER_STACK = 6 * DEPTH + 16;

  private Limits() {}

  static Diagnostic tooLarge() {
    return Diagnostic.of(ErrorCode.LIMIT_EXCEEDED, Span.at(0), "the source is larger than 64 MiB");
  }

  static Diagnostic tooDeep(Span where) {
    return Diagnostic.of(
            ErrorCode.LIMIT_EXCEEDED,
            where,
            "expression nested more than " + DEPTH + " levels deep")
        .withHelp("each operator in a chain is a level; move a part into a function of its own");
  }
}
