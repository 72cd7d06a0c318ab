package petit.course.judge.llvm;

/** The common mistakes in a module, each with advice. */
public enum IrMistake {
  REPEATED_LABEL(
      "a label is used twice in one function", "Each label in a function needs a name of its own."),
  MINUS_ONE(
      "`%-1` is used as a temporary",
      "In the course's skeleton, codegen_expression returns -1 for a kind of node that it has no case for."),
  NO_BRANCH(
      "a `br` is missing before a label",
      "Every block must end with `br` or `ret`, even if the next block follows it directly."),
  NO_SIGN(
      "LLVM has no instruction of that name",
      "Integers are divided with `sdiv`, and the remainder is `srem`. The s means signed."),
  NO_PERCENT(
      "a name lacks its `%`",
      "A parameter, a temporary and the target of a `br` all start with `%`, as in `%n`, `%1` and `label %L1end`."),
  UNDEFINED_LABEL(
      "a label is used, but never defined",
      "`br label %L1end` needs a line `L1end:` in the same function."),
  NO_RETURN("the last block has no `ret`", "Every block must end with `br` or `ret`."),
  NUMBERING(
      "the temporaries are not numbered in order",
      "In each function, number them %1, %2, ... in the order in which you print them.\n"
          + "A block that has no label takes a number too."),
  NO_UNDERSCORE(
      "a function's name lacks its underscore",
      "The function `f` is `@_f` in the IR, both where it is defined and where it is called."),
  UNDECLARED_FUNCTION(
      "a function is called, but never declared",
      "A function of io.c needs a line such as `declare i32 @_read(i32)`. Any other needs a `define` with that name."),
  WRONG_PHI(
      "a `phi` is wrong",
      "A `phi` comes first in its block, and has one entry for each block that jumps there.\n"
          + "A branch that holds another `if` ends in that `if`'s last block, so name that block."),
  /** Any other mistake that LLVM finds. LLVM's own words describe it. */
  OTHER("", ""),
  NO_MAIN("the module has no function `@main`", ""),
  NOT_LINKED("the module does not link", "");

  final String words;
  final String advice;

  IrMistake(String words, String advice) {
    this.words = words;
    this.advice = advice;
  }
}
