package petit.view;

/** Measures how many terminal columns a text takes. */
final class TerminalWidth {
  /** Hexadecimal ranges of the code points that take two columns: East Asian scripts and emoji. */
  private static final String WIDE =
      "1100-115F 231A-231B 23E9-23EC 23F0-23F0 23F3-23F3 2614-2615 2648-2653 26A1-26A1 "
          + "26AA-26AB 26BD-26BE 26C4-26C5 26D4-26D4 2705-2705 270A-270B 2728-2728 274C-274C "
          + "274E-274E 2753-2755 2757-2757 2795-2797 2B1B-2B1C 2B50-2B50 2B55-2B55 2E80-303E "
          + "3041-4DBF 4E00-A4CF A960-A97F AC00-D7A3 F900-FAFF FE10-FE19 FE30-FE6F FF01-FF60 "
          + "FFE0-FFE6 16FE0-1B2FF 1F300-1F64F 1F680-1F6FF 1F7E0-1F7F0 1F90C-1F9FF 1FA70-1FAFF "
          + "20000-3FFFD ";

  private TerminalWidth() {}

  /** The text must not contain control characters. */
  static int of(String text) {
    int cells = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      cells += of(text.codePointAt(at));
    }
    return cells;
  }

  private static int of(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    return c > '~' && isWide(c) ? 2 : 1;
  }

  private static boolean isWide(int c) {
    String[] ends = WIDE.strip().split("[- ]", -1);
    for (int i = 0; i < ends.length; i += 2) {
      if (Integer.parseInt(ends[i], 16) <= c && c <= Integer.parseInt(ends[i + 1], 16)) {
        return true;
      }
    }
    return false;
  }
}
