package petit.compiler.text;

import java.util.Locale;

/** Numbers and text as other languages spell them. */
public final class Escapes {
  private Escapes() {}

  /** In upper case, with at least that many digits. */
  public static String hex(long bits, int digits) {
    String text = Long.toHexString(bits).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }

  /** A JSON string, in ASCII so that no reader can misdecode it. */
  public static String json(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(hex(c, 4).toLowerCase(Locale.ROOT));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
