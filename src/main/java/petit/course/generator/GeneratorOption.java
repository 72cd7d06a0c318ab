package petit.course.generator;

/** What a random program may contain, beyond {@code main} and integer literals. */
public enum GeneratorOption {
  PARAMETERS,
  ARITHMETIC,
  /** Calls to other functions. Without them, a program shows only its exit status. */
  CALLS,
  CONDITIONALS,
  RECURSION,
  /** {@code read} and {@code write} inside operands and arguments. */
  EFFECTS,
  /** Numbers at the bounds of the machine's types, whose arithmetic wraps. */
  LARGE_NUMBERS,
  /** Parameters named like functions, or like those of other functions. */
  SHARED_NAMES,
  DOUBLES,
  MEMORY,
  /** Names that mean something to C, LLVM or the linker. */
  CLASHING_NAMES,
  /** Loops that would overflow an ordinary stack. */
  DEEP_TAIL_CALLS,
  /** What the course leaves open: run-time errors, any division, reading and writing doubles. */
  UNSPECIFIED_BEHAVIOUR,
  /**
   * NaN, infinities and overflow, in the shapes that tempt an optimiser. It needs {@link
   * #UNSPECIFIED_BEHAVIOUR}.
   */
  CORNER_CASES
}
