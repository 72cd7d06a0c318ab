package petit.cli;

/**
 * One of petitc's commands. Each describes itself through picocli's programmatic interface, since
 * reading annotations would take longer than compiling a small file.
 */
interface Command {
  /** Adds its options, parameters and help. */
  void describe(Usage usage);

  /**
   * Does the work, and returns the exit status.
   *
   * @throws Failure if it cannot
   */
  int execute(Arguments arguments, Console console);
}
