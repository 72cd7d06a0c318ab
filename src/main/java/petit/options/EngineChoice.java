package petit.options;

/** The values of {@code --engine}. */
public enum EngineChoice {
  AUTO,
  NATIVE,
  INTERPRETER
}
