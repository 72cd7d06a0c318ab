package petit.course.compare.answer;

/**
 * How the compiler under test failed on one program.
 *
 * @param detail distinguishes two faults of the same kind: LLVM's error message, without names and
 *     numbers
 * @param actual what was printed instead of the expected answer
 */
public record Fault(FaultKind kind, String detail, String actual) {
  /**
   * Long enough for any built-in program, and short enough to keep a whole class's faults in
   * memory.
   */
  private static final int MAX_LENGTH = 1 << 18;

  /** What happened, in the words of the report. */
  public enum FaultKind {
    COMPILER_CRASHED("the compiler crashed"),
    COMPILER_HUNG("the compiler did not finish in time"),
    COMPILER_FLOODED("the compiler printed without end"),
    REJECTED("a valid program was rejected"),
    ACCEPTED("an invalid program was accepted"),
    UNREPORTED("an error was not reported"),
    MISPLACED("an error's position is wrong or missing"),
    INVENTED("an error was reported where there is none"),
    GAVE_UP("the lexer did not go on after an error"),
    WRONG_TEXT("the printed text is wrong"),
    WRONG_TYPE("a type in the tree is wrong or missing"),
    NO_MODULE("no LLVM module was printed"),
    INVALID_IR("LLVM refused the module"),
    UNLINKABLE("the module does not link with io.c"),
    PROGRAM_CRASHED("the compiled program crashed"),
    PROGRAM_RECURSED("the compiled program crashed in a runaway recursion"),
    PROGRAM_HUNG("the compiled program did not finish in time"),
    PROGRAM_FLOODED("the compiled program printed without end"),
    WRONG_RESULT("the compiled program gave a wrong result");

    private final String sentence;

    FaultKind(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }

    /**
     * Whether the output looks like the expected answer, so that a diff is the best way to show it.
     */
    public boolean suitsDiff() {
      return switch (this) {
        case UNREPORTED, MISPLACED, INVENTED, GAVE_UP, WRONG_TEXT, WRONG_TYPE, WRONG_RESULT -> true;
        default -> false;
      };
    }
  }

  public Fault {
    actual = actual.substring(0, Math.min(actual.length(), MAX_LENGTH));
  }

  public Fault(FaultKind kind, String actual) {
    this(kind, "", actual);
  }

  public boolean isSameAs(Fault other) {
    return kind == other.kind && detail.equals(other.detail);
  }

  /** Whether we have to wait for the time limit to see this fault. */
  public boolean isSlow() {
    return kind == FaultKind.COMPILER_HUNG || kind == FaultKind.PROGRAM_HUNG;
  }
}
