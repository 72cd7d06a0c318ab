package petit.cli;

/** What a compilation is asked to produce. */
enum Emit {
  LLVM("ll"),
  TOKENS("tokens"),
  AST("ast"),
  SYMBOLS("symbols"),
  COMMENTS("comments"),
  DOT("dot"),
  HTML("html"),
  PARSE("parse"),
  PASSES("passes");

  private final String extension;

  Emit(String extension) {
    this.extension = extension;
  }

  /** The ending of the output's name in {@code --out-dir}. */
  String extension() {
    return extension;
  }
}
