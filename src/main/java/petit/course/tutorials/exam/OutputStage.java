package petit.course.tutorials.exam;

import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.compiler.Pipeline;
import petit.compiler.ast.Program;
import petit.compiler.diagnostic.StageResult;
import petit.compiler.source.Source;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.answer.ExpectedValues;
import petit.course.tutorials.answer.PrintedTree;
import petit.course.tutorials.answer.TokenLine;

/** The stage whose result a compiler prints: tokens, values, a tree or IR. */
public enum OutputStage {
  LLVM("LLVM IR", ""),
  TOKENS("tokens", "-l"),
  EVAL("the values of expressions", ""),
  AST("a tree", "-t"),
  SYMBOLS("a tree with types", "-s");

  private final String words;
  private final String option;

  OutputStage(String words, String option) {
    this.words = words;
    this.option = option;
  }

  /** The option that some compilers need to print it, or the empty string. */
  public String option() {
    return option;
  }

  public boolean isTree() {
    return this == AST || this == SYMBOLS;
  }

  /** Whether a line of output is a part of the result, and so is not a message. */
  public boolean isResult(String line) {
    return switch (this) {
      case LLVM -> ExpectedRun.isIr(line);
      case TOKENS -> TokenLine.isToken(line);
      case EVAL -> ExpectedValues.areValues(line);
      case AST, SYMBOLS -> PrintedTree.isNode(line);
    };
  }

  /** Simple valid inputs, which show what a compiler prints when there is no error. */
  public List<String> plainPrograms() {
    return switch (this) {
      case LLVM, AST -> List.of("main(integer i) = 0\n", "f(integer a, integer b) = 1\n");
      case TOKENS -> List.of("1\n", "f(integer n) = n\n");
      case EVAL -> List.of("1\n", "2+3\n");
      case SYMBOLS ->
          List.of("main(integer i) = 0\n", "f(integer a, double b) = 1\ng(double c) = 2.5\n");
    };
  }

  /** The syntax tree of an input, or null if it has a syntax error. */
  public @Nullable Program parse(Source input) {
    StageResult<Program> parsed =
        this == EVAL ? Pipeline.parseExpressions(input) : Pipeline.parse(input);
    return parsed.hasErrors() ? null : parsed.value();
  }

  @Override
  public String toString() {
    return words;
  }
}
