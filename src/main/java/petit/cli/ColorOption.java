package petit.cli;

import petit.host.Console;

/** The option {@code --color}. */
enum ColorOption {
  AUTO,
  ALWAYS,
  NEVER;

  static void describe(Usage usage, String help) {
    usage.choice("--color", "WHEN", values(), help);
  }

  /** {@code isTerminal} is about the stream that would get the colours. */
  static boolean isOn(Arguments arguments, Console console, boolean isTerminal) {
    ColorOption when = arguments.choice("--color", values());
    boolean wanted =
        console.environment().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(console.environment().get("TERM"));
    return when == ALWAYS || (when == AUTO && isTerminal && wanted);
  }
}
