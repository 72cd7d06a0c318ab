package petit.course.compare.exam;

/** What a compiler prints. These are the values of {@code --stage}. */
public enum Product {
  LLVM("LLVM IR", InputKind.PROGRAM, ""),
  TOKENS("tokens", InputKind.CHARACTERS, "-l"),
  EVAL("the values of expressions", InputKind.EXPRESSIONS, ""),
  AST("a tree", InputKind.PROGRAM, "-t"),
  SYMBOLS("a tree with types", InputKind.PROGRAM, "-s");

  private final String words;
  private final InputKind input;
  private final String option;

  Product(String words, InputKind input, String option) {
    this.words = words;
    this.input = input;
    this.option = option;
  }

  public InputKind input() {
    return input;
  }

  /** The option that some compilers need to print it, or the empty string. */
  public String option() {
    return option;
  }

  public boolean isTree() {
    return this == AST || this == SYMBOLS;
  }

  @Override
  public String toString() {
    return words;
  }
}
