package petit.course.judge.text;

import petit.host.Console;
import petit.options.Arguments;
import petit.options.ColorOption;

/** Colours text for a terminal, or leaves it as it is. */
public record Colors(boolean enabled) {
  public static final Colors NONE = new Colors(false);

  /** For a report on standard output. */
  public static Colors read(Arguments arguments, Console console) {
    boolean byDefault = console.outputIsTerminal() && console.allowsColor();
    return new Colors(ColorOption.isOn(arguments, byDefault));
  }

  public String red(String text) {
    return style("31", text);
  }

  public String green(String text) {
    return style("32", text);
  }

  public String yellow(String text) {
    return style("33", text);
  }

  public String bold(String text) {
    return style("1", text);
  }

  private String style(String code, String text) {
    return enabled ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
  }
}
