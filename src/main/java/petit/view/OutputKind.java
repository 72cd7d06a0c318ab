package petit.view;

/** What a compilation is asked to produce. */
public enum OutputKind {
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

  OutputKind(String extension) {
    this.extension = extension;
  }

  /** The output's name in {@code --out-dir}. */
  public String fileFor(String source) {
    return (source.endsWith(".pt") ? source.substring(0, source.length() - 3) : source)
        + "."
        + extension;
  }
}
