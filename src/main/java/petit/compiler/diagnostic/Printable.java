package petit.compiler.diagnostic;

import petit.compiler.text.Characters;
import petit.compiler.text.Escapes;

/** Makes the user's text safe to print, and measures it in terminal cells. */
public final class Printable {
  private static final int LONGEST_QUOTE = 48;

  /** First and last code points of the runs that take two cells: East Asian scripts and emoji. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F},
    {0x231A, 0x231B},
    {0x23E9, 0x23EC},
    {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},
    {0x2614, 0x2615},
    {0x2648, 0x2653},
    {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},
    {0x26BD, 0x26BE},
    {0x26C4, 0x26C5},
    {0x26D4, 0x26D4},
    {0x2705, 0x2705},
    {0x270A, 0x270B},
    {0x2728, 0x2728},
    {0x274C, 0x274C},
    {0x274E, 0x274E},
    {0x2753, 0x2755},
    {0x2757, 0x2757},
    {0x2795, 0x2797},
    {0x2B1B, 0x2B1C},
    {0x2B50, 0x2B50},
    {0x2B55, 0x2B55},
    {0x2E80, 0x303E},
    {0x3041, 0x4DBF},
    {0x4E00, 0xA4CF},
    {0xA960, 0xA97F},
    {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},
    {0xFE10, 0xFE19},
    {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},
    {0xFFE0, 0xFFE6},
    {0x16FE0, 0x1B2FF},
    {0x1F300, 0x1F64F},
    {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7F0},
    {0x1F90C, 0x1F9FF},
    {0x1FA70, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  private Printable() {}

  /** The text with each control or invisible character spelled out, as in {@code <U+001B>}. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      safe.append(character(text.codePointAt(at)));
    }
    return safe.toString();
  }

  /** As {@link #text}, but the lines stay lines, and the last gets its end. */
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

  /** How many terminal cells printable text takes. */
  public static int width(String text) {
    int cells = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      cells += width(text.codePointAt(at));
    }
    return cells;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int[] run : WIDE) {
      if (c <= run[1]) {
        return c >= run[0] ? 2 : 1;
      }
    }
    return 1;
  }
}
