package petit.compiler.syntax.errors;

import petit.compiler.diagnostic.Diagnostic;
import petit.compiler.diagnostic.Printable;
import petit.compiler.source.Span;
import petit.compiler.text.Characters;

/** Advice on characters that come from a word processor, or from another alphabet. */
final class LookAlikes {
  /** Any of the characters, and the ASCII that it is mistaken for. Unicode knows the others. */
  private static final String[][] LOOK_ALIKES = {
    {"\u2212\u2010\u2011\u2012\u2013\u2014\u2015\u02D7", "-"},
    {"\u00D7\u2217\u22C5\u00B7\u2022\u204E\u22C6", "*"},
    {"\u00F7\u2215\u2044", "/"},
    {"\u201A\u3001\u060C", ","},
    {"\u201C\u201D\u201E\u2033", "\""},
    {"\u2018\u2019\u2032", "'"},
    {"\u0430", "a"},
    {"\u0441", "c"},
    {"\u0435", "e"},
    {"\u0456\u0131", "i"},
    {"\u043E\u03BF", "o"},
    {"\u0440", "p"},
    {"\u0445", "x"},
    {"\u0443", "y"},
  };

  /**
   * The signs that can only mean their ASCII form: minus, hyphens, times, division, and the
   * full-width forms. Others get no repair. A raised dot, for example, is also a decimal point.
   */
  private static final String SAME_MEANING =
      "[\u2212\u2010-\u2013\u00D7\u2217\u00F7\u2215\uFF01-\uFF5E]";

  private LookAlikes() {}

  static Diagnostic advise(Diagnostic error, String text) {
    int c = text.codePointAt(error.span().start());
    if (c >= ' ' && c <= '~') {
      return error;
    }
    String name = "this is " + Printable.name(c);
    String ascii = inAscii(c);
    boolean hasAscii = ascii.matches("[!-~]+");
    if (Character.isLetter(c) || ascii.isEmpty()) {
      String rule = name + "; a name has only ASCII letters and digits";
      boolean isRaised = Character.getType(c) == Character.MODIFIER_LETTER; // It may be a power.
      return hasAscii && !isRaised
          ? repairWord(error, text).withHelp(rule + ", so write `" + ascii + "`")
          : error.withHelp(rule);
    }
    int type = Character.getType(c);
    if (String.valueOf(Character.toChars(c)).matches(SAME_MEANING)) {
      return error
          .withHelp(name + "; retype it as the ASCII `" + ascii + "`")
          .withRepair(error.span(), ascii);
    } else if (type == Character.CONTROL || type == Character.FORMAT) {
      Diagnostic advised = error.withHelp(name + ", which is invisible; delete it");
      // Deleting it could join two numbers or names into one.
      boolean followsWord =
          error.span().start() > 0
              && Character.isLetterOrDigit(text.charAt(error.span().start() - 1));
      return followsWord ? advised : advised.withRepair(error.span(), "");
    }
    return error.withHelp(
        name
            + (hasAscii
                ? "; did you mean the ASCII `" + ascii + "`?"
                : ", which Petit does not have"));
  }

  /** The rest of the word gets no error of its own, so one repair has to cover all of it. */
  private static Diagnostic repairWord(Diagnostic error, String text) {
    StringBuilder word = new StringBuilder();
    int end = error.span().start();
    for (; end < text.length() && Character.isLetterOrDigit(text.charAt(end)); end++) {
      String ascii = inAscii(text.charAt(end));
      word.append(ascii.matches("[!-~]+") ? ascii : text.substring(end, end + 1));
    }
    return word.length() == 0
        ? error
        : error.withRepair(new Span(error.span().start(), end), word.toString());
  }

  private static String inAscii(int c) {
    for (String[] row : LOOK_ALIKES) {
      if (row[0].indexOf(c) >= 0) {
        return row[1];
      }
    }
    return Characters.plain(c);
  }
}
