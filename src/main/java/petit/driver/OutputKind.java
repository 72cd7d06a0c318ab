package petit.driver;

import java.util.Locale;

/** What a compilation is asked to produce. */
public enum OutputKind {
  LLVM,
  TOKENS,
  AST,
  SYMBOLS,
  COMMENTS,
  DOT,
  HTML,
  PARSE,
  PASSES,
  TUTORIAL;

  /** The output's name in {@code --out-dir}. */
  public String fileFor(String source) {
    String stem = source.endsWith(".pt") ? source.substring(0, source.length() - 3) : source;
    return stem + "." + (this == LLVM || this == TUTORIAL ? "ll" : name().toLowerCase(Locale.ROOT));
  }
}
