package petit.compiler.text;

import java.text.Normalizer;

/** What Unicode's database says of a character. */
public final class Characters {
  private Characters() {}

  /** As in {@code MINUS SIGN}, or nothing. */
  public static String name(int c) {
    return Character.isDefined(c) ? Character.getName(c) : "";
  }

  /** With a ligature taken apart, and without accents or a full-width or italic form. */
  public static String plain(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "");
  }
}
