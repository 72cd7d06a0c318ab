package petit.compiler.diagnostic;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 40;

  private Spelling() {}

  /** The first of the closest words, if it is within one slip for every three letters. */
  public static @Nullable String nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST) {
      return null;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    String best = null;
    int allowed = word.length() / 3;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - word.length()) <= allowed) {
        int slips = distance(lower, candidate.toLowerCase(Locale.ROOT));
        if (slips <= allowed) {
          best = candidate;
          allowed = slips - 1;
        }
      }
    }
    return best;
  }

  /**
   * Whether a word can only be a mistyped {@code meant}: it has the same letters in another order
   * or case, or one letter more or fewer in its middle. {@code sum2} is no mistyped {@code sum1},
   * and {@code minimum} is no mistyped {@code maximum}.
   */
  public static boolean isTypo(String word, String meant) {
    String a = word.toLowerCase(Locale.ROOT);
    String b = meant.toLowerCase(Locale.ROOT);
    if (a.equals(b)) {
      return true;
    } else if (distance(a, b) > 1 || (a + b).matches(".*[0-9].*")) {
      return false;
    }
    // Swapping two letters keeps the sum of the character codes. Replacing a letter changes it.
    return a.length() == b.length()
        ? a.chars().sum() == b.chars().sum()
        : a.charAt(0) == b.charAt(0) && a.charAt(a.length() - 1) == b.charAt(b.length() - 1);
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
