package petit.compiler.diagnostic;

import petit.compiler.text.Characters;
import petit.compiler.text.Escapes;

/** Makes the user's text safe to print. */
public final class Printable {
  private static final int LONGEST_QUOTE = 48;

  private Printable() {}

  /** The text with each control or invisible character spelled out, as in {@code <U+001B>}. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      safe.append(character(text.codePointAt(at)));
    }
    return safe.toString();
  }

  /** Applies {@link #text} to each line, and ends each with a line feed. */
  public static String lines(String text) {
    StringBuilder safe = new StringBuilder();
    for (String line : text.stripTrailing().split("\r?\n", -1)) {
      safe.append(text(line)).append('\n');
    }
    return safe.toString();
  }

  /** A name or a token as messages quote it: printable, short, and in backquotes. */
  public static String quote(String text) {
    return "`" + shorten(text) + "`";
  }

  /** The printable text, with its end cut off if it is long. */
  public static String shorten(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
      return text(text);
    }
    return text(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE - 3))) + "...";
  }

  /** The character itself, or its number if it cannot be shown. */
  public static String character(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          "<" + number(c) + ">";
      default -> new String(Character.toChars(c));
    };
  }

  /** The character's number and Unicode name, as in {@code U+2212 MINUS SIGN}. */
  public static String name(int c) {
    return (number(c) + " " + Characters.name(c)).strip();
  }

  private static String number(int c) {
    return "U+" + Escapes.hex(c, 4);
  }
}
