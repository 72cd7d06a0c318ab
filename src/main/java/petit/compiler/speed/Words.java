package petit.compiler.speed;

import org.jspecify.annotations.Nullable;

/**
 * Remembers recent tokens, so that a word which comes again is the same string. The tree is half
 * the size for it, and the symbol tables hash each name once.
 */
public final class Words {
  private final @Nullable String[] recent = new String[1 << 10];

  /** The {@code length} characters at {@code start}. */
  public String of(char[] buffer, int start, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = 31 * hash + buffer[start + i];
    }
    int slot = hash & (recent.length - 1);
    String word = recent[slot];
    if (word == null || !matches(word, buffer, start, length)) {
      word = new String(buffer, start, length);
      recent[slot] = word;
    }
    return word;
  }

  private static boolean matches(String word, char[] buffer, int start, int length) {
    if (word.length() != length) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      if (word.charAt(i) != buffer[start + i]) {
        return false;
      }
    }
    return true;
  }
}
