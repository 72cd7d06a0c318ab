package petit.teavm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.teavm.classlib.PlatformDetector;
import org.teavm.interop.Import;
import org.teavm.interop.c.Include;
import org.teavm.jso.JSBody;

/** Replacements for methods that TeaVM's class library lacks, or in which it is inexact or slow. */
public final class JdkReplacements {
  static final String CHARACTERS = "characters";

  /** The ranges of characters whose names are built in. All of Unicode would take 1 MB. */
  private static final int[][] KNOWN = {
    {0x0000, 0x052F}, // Latin, Greek and Cyrillic
    {0x1E00, 0x1EFF},
    {0x2000, 0x27BF}, // punctuation and symbols
    {0x3000, 0x303F},
    {0xFB00, 0xFB06},
    {0xFE00, 0xFE0F},
    {0xFEFF, 0xFF65}, // full-width forms
    {0xFFFD, 0xFFFD},
    {0x1D400, 0x1D4CF}, // mathematical letters
    {0x1F300, 0x1F64F} // emoji
  };

  private JdkReplacements() {}

  static boolean knows(int c) {
    for (int[] range : KNOWN) {
      if (c <= range[1]) {
        return c >= range[0];
      }
    }
    return false;
  }

  /** {@link JdkCallRewriter} generates the body of this method. */
  public static native String resource(String name);

  public static String name(int c) {
    String entry = entry(c);
    return entry.substring(0, entry.indexOf(';'));
  }

  public static String plain(int c) {
    String entry = entry(c);
    return entry.substring(entry.indexOf(';') + 1);
  }

  private static String entry(int c) {
    String table = resource(CHARACTERS);
    String key = "\n" + Integer.toHexString(c) + ";";
    int at = knows(c) ? table.indexOf(key) : -1;
    return at < 0 ? "; " : table.substring(at + key.length(), table.indexOf('\n', at + 1));
  }

  /**
   * TeaVM's encoder corrupts a surrogate pair that crosses one of its 512-character blocks. So this
   * method encodes the text in short pieces.
   */
  public static byte[] getBytes(String text, Charset charset) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    for (int start = 0, end; start < text.length(); start = end) {
      end = Math.min(start + 64, text.length());
      end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
      byte[] piece = text.substring(start, end).getBytes(charset);
      bytes.write(piece, 0, piece.length);
    }
    return bytes.toByteArray();
  }

  /** TeaVM's version first unpacks a table of all Unicode, which ASCII text does not need. */
  public static String toLowerCase(String text, Locale locale) {
    return isAscii(text) ? changeCase(text, 'A', 'a') : text.toLowerCase(locale);
  }

  public static String toUpperCase(String text, Locale locale) {
    return isAscii(text) ? changeCase(text, 'a', 'A') : text.toUpperCase(locale);
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 128);
  }

  /** Replaces the 26 letters that start at {@code from} with those that start at {@code to}. */
  private static String changeCase(String text, char from, char to) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      int letter = characters[i] - from;
      characters[i] = letter >= 0 && letter < 26 ? (char) (to + letter) : characters[i];
    }
    return new String(characters);
  }

  /** TeaVM's version does not always return the nearest double. */
  public static double parseDouble(String text) {
    return PlatformDetector.isC() ? atof((text + "\0").getBytes(UTF_8)) : inJavaScript(text);
  }

  @JSBody(params = "text", script = "return Number(text);")
  private static native double inJavaScript(String text);

  @Include("stdlib.h")
  @Import(name = "atof")
  private static native double atof(byte[] text);
}
