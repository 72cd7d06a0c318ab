package petit.compiler.syntax;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;

/** Advice on characters that are not Petit's: habits from other languages, and look-alikes. */
final class CharacterAdvice {
  static final String COMPARISON =
      "Petit has no comparisons; a condition is true when it is not zero, so "
          + "`if a - b then different else equal` tests for equality";
  static final String REMAINDER = "Petit has no remainder operator; write `a - a / b * b`";
  static final String LOGIC =
      "Petit has no logical operators; for `a and b` write `if a then b else 0`";
  static final String POWER = "Petit has no power operator; multiply, or write a function for it";
  static final String LINE_COMMENT = "Petit has no line comments; write `/* ... */`";

  /** Any of the characters, and what to say of it. */
  private static final String[][] HABITS = {
    {"<>!\u2260\u2264\u2265", COMPARISON},
    {"%", REMAINDER},
    {"&|", LOGIC},
    {"^\u00B2\u00B3", POWER},
    {"#", LINE_COMMENT},
    {
      ";", "Petit has no semicolons; to do one thing after another, add them: `write(a) + write(b)`"
    },
    {"{}", "Petit has no blocks; a function's body is one expression after `=`"},
    {"[]", "Petit has no arrays; use `set(address, value)` and `get(address)`"},
    {"?", "for `c ? a : b` write `if c then a else b`"},
    {":", "Petit has no `:`; a function is written `name(integer n) = body`"},
    {"_", "a name has only ASCII letters and digits; write `myName` for `my_name`"},
    {"'", "Petit has no characters or strings, only numbers"},
    {".", "a decimal needs a digit after its point, as in `2.0`"},
    {"\\", "a line needs no `\\` to go on, and division is `/`"},
  };

  /** Any of the characters, and the ASCII that it is mistaken for. NFKC knows the others. */
  private static final String[][] LOOK_ALIKES = {
    {"\u2212\u2010\u2011\u2012\u2013\u2014\u2015\u00AD\u02D7", "-"},
    {"\u00D7\u2217\u22C5\u00B7\u2022\u204E\u22C6", "*"},
    {"\u00F7\u2215\u2044", "/"},
    {"\u201A\u3001\u060C", ","},
    {"\u201C\u201D\u201E\u2033", "\""},
    {"\u2018\u2019\u2032", "'"},
    {"\u0430\u03B1", "a"},
    {"\u0441", "c"},
    {"\u0435", "e"},
    {"\u0456\u0131", "i"},
    {"\u043E\u03BF", "o"},
    {"\u0440", "p"},
    {"\u0445", "x"},
    {"\u0443", "y"},
  };

  private CharacterAdvice() {}

  static @Nullable String of(String character) {
    int c = character.codePointAt(0);
    String habit = lookUp(HABITS, c);
    if (habit != null || (c >= ' ' && c <= '~')) {
      return habit;
    }
    String name = "this is " + Printable.name(c);
    String ascii = lookUp(LOOK_ALIKES, c);
    if (ascii == null) {
      // Takes apart ligatures, accented letters, and full-width or italic forms.
      ascii = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }
    boolean hasAscii = ascii.matches("[!-~]+");
    if (Character.isLetter(c) || ascii.isEmpty()) {
      String repair = hasAscii ? ", so write `" + ascii + "`" : "";
      return name + "; a name has only ASCII letters and digits" + repair;
    }
    return name + (hasAscii ? "; retype it as the ASCII `" + ascii + "`" : "; delete it");
  }

  private static @Nullable String lookUp(String[][] table, int c) {
    for (String[] row : table) {
      if (row[0].indexOf(c) >= 0) {
        return row[1];
      }
    }
    return null;
  }
}
