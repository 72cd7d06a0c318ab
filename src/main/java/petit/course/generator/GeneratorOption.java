package petit.course.generator;

/** What a random program may contain, beyond {@code main} and integer literals. */
public enum GeneratorOption {
  PARAMETERS,
  ARITHMETIC,
  /** Calls to other functions. Without them, a program's only output is its exit status. */
  CALLS,
  CONDITIONALS,
  RECURSION,
  /** {@code read} and {@code write} inside operands and arguments. */
  EFFECTS,
  /** Numbers near the limits of the machine's integer types, so that arithmetic overflows. */
  LARGE_NUMBERS,
  /** Parameters with the same name as a function, or as a parameter of another function. */
  SHARED_NAMES,
  DOUBLES,
  MEMORY,
  /** Names that mean something to C, LLVM or the linker. */
  CLASHING_NAMES,
  /** Tail recursion that overflows the stack unless tail calls are optimised. */
  DEEP_TAIL_CALLS,
  /**
   * What the course does not specify: run-time errors, any division, reading and writing doubles.
   */
  UNSPECIFIED_BEHAVIOUR,
  /**
   * NaN, infinities and overflow, in expressions that an optimiser may simplify wrongly. It needs
   * {@link #UNSPECIFIED_BEHAVIOUR}.
   */
  CORNER_CASES
}
