package petit.compare;

/**
 * How the other compiler went wrong on one program.
 *
 * @param detail what tells two faults of one kind apart: LLVM's complaint, without its particulars
 * @param given the text that the compiler got
 */
record Fault(Kind kind, String detail, String given, String expected, String actual) {
  enum Kind {
    COMPILER_CRASHED("the compiler crashed"),
    COMPILER_HUNG("the compiler did not finish in time"),
    COMPILER_FLOODED("the compiler printed without end"),
    REJECTED("a valid program was rejected"),
    ACCEPTED("an invalid program was accepted"),
    WRONG_TEXT("the printed text is wrong"),
    INVALID_IR("LLVM refused the module"),
    UNLINKABLE("the module does not link with io.c"),
    PROGRAM_CRASHED("the compiled program crashed"),
    PROGRAM_HUNG("the compiled program did not finish in time"),
    PROGRAM_FLOODED("the compiled program printed without end"),
    WRONG_RESULT("the compiled program gave a wrong result");

    final String sentence;

    Kind(String sentence) {
      this.sentence = sentence;
    }
  }

  boolean isLike(Fault other) {
    return kind == other.kind && detail.equals(other.detail);
  }

  /** Whether it takes the whole time limit to see. */
  boolean isSlow() {
    return kind == Kind.COMPILER_HUNG || kind == Kind.PROGRAM_HUNG;
  }
}
