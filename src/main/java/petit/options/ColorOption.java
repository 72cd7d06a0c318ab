package petit.options;

/** The values of {@code --color}. */
public enum ColorOption {
  AUTO,
  ALWAYS,
  NEVER;

  /** Whether to use colours. {@code byDefault} is the answer for {@code auto}. */
  public static boolean isOn(Arguments arguments, boolean byDefault) {
    ColorOption when = arguments.choice(Option.COLOR, values());
    return when == ALWAYS || (when == AUTO && byDefault);
  }
}
