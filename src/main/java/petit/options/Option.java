package petit.options;

/**
 * Every option of every command. Code asks for an option by its constant, so a typo does not
 * compile.
 */
public enum Option {
  // What to compile to, and where.
  OUTPUT("-o", "FILE"),
  OUT_DIR("--out-dir", "DIR"),
  EMIT("--emit", "KIND"),
  TOKENS("-l", ""),
  TREE("-t", ""),
  SYMBOLS("-s", ""),
  CHECK("--check", ""),

  // The generated code.
  LEVEL("-O", "LEVEL"),
  DEBUG("-g", ""),
  UNCHECKED("--unchecked", ""),
  RUNTIME("--runtime", "PLACE"),
  ENGINE("--engine", "ENGINE"),
  TRACE("--trace", "NAME,..."),
  BACKTRACE("--backtrace", ""),

  // Errors and warnings.
  NO_WARNINGS("-w", ""),
  WARNINGS_AS_ERRORS("-Werror", ""),
  ERROR_FORMAT("--error-format", "FORMAT"),
  COLOR("--color", "WHEN"),

  // The language server.
  STDIO("--stdio", ""),
  CLIENT_PROCESS_ID("--clientProcessId", "ID"),

  // A student's compiler.
  COMPILER("--compiler", "COMMAND"),
  BUILD("--build", "COMMAND"),
  TIMEOUT("--timeout", "SECONDS"),
  BUILD_TIMEOUT("--build-timeout", "SECONDS"),
  JOBS("--jobs", "N"),
  WATCH("--watch", ""),
  SANDBOX("--sandbox", ""),
  NO_SANDBOX("--no-sandbox", ""),

  // What to test it with.
  TUTORIAL("--tutorial", "N"),
  FEATURES("--features", "LIST"),
  RANDOM("--random", "N"),
  SEED("--seed", "N"),
  WEIGHTS("--weights", "LIST"),
  PROGRAMS("--programs", "PATH"),
  TESTS("--tests", "FOLDER"),
  RULE("--rule", "GLOB=COMMAND"),
  SANITIZE("--sanitize", ""),
  LEAKS("--leaks", ""),
  UPDATE("--update", ""),

  // Reports and marks.
  KEEP("--keep", "DIR"),
  JSON("--json", "FILE"),
  JUNIT("--junit", "FILE"),
  GRADESCOPE("--gradescope", "FILE"),
  CSV("--csv", "FILE"),
  SEPARATOR("--separator", "CHAR"),
  WORKSHEET("--worksheet", "FILE"),
  ONLY("--only", "NAME"),
  FOLDER("--folder", "PATH"),
  SHOW_CASES("--show-cases", ""),
  OUT_OF("--out-of", "N"),
  PER_STUDENT("--per-student", ""),
  REPORTS("--reports", "DIR"),
  HTML("--html", "FILE");

  private final String word;
  private final String label;

  Option(String word, String label) {
    this.word = word;
    this.label = label;
  }

  /** What the help shows in place of the value. It is empty if the option takes no value. */
  public String label() {
    return label;
  }

  /** The name as the user types it. */
  @Override
  public String toString() {
    return word;
  }
}
