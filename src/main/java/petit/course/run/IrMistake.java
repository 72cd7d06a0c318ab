package petit.course.run;

/** The common mistakes in a module, each with advice. */
public enum IrMistake {
  REPEATED_LABEL(
      "a label is used twice in one function",
      "Give each `if` its own number, and keep that number in a local variable."),
  MINUS_ONE(
      "`%-1` is used as a temporary",
      "A function of your generator returned -1. It probably has no case for this kind of node."),
  NO_BRANCH(
      "a `br` is missing before a label",
      "Every block must end with `br` or `ret`, even if the next block follows it directly."),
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
      "A function of io.c needs a line such as `declare i32 @_read(i32)`."),
  WRONG_PHI(
      "a `phi` is wrong",
      "A `phi` comes first in its block, and has one entry for each block that jumps there.\n"
          + "A branch that holds another `if` ends in that `if`'s last block, so name that block."),
  /** Any other that LLVM finds. LLVM's own words describe it. */
  OTHER("", ""),
  NOT_LINKED("the module does not link with io.c", "");

  final String words;
  final String advice;

  IrMistake(String words, String advice) {
    this.words = words;
    this.advice = advice;
  }
}
