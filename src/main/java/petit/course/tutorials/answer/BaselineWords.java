package petit.course.tutorials.answer;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that a compiler prints even for a valid program: a banner, a symbol table, "0 errors".
 *
 * <p>Error messages and symbol tables may both have any wording. To tell them apart, we look for a
 * word that the compiler does not print for valid programs.
 */
public record BaselineWords(Set<String> words) {
  public static final BaselineWords NONE = new BaselineWords(Set.of());

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
  private static final Set<String> TYPES = Set.of("integer", "double", "none");

  /** Returns these words, plus the extra words that the compiler printed for a valid program. */
  public BaselineWords learn(CompilerOutput actual, Predicate<String> isNormalOutput) {
    Set<String> known = new HashSet<>(words);
    Set<String> names = namesIn(actual.program());
    for (String line : (actual.out() + "\n" + actual.err()).lines().toList()) {
      if (!isNormalOutput.test(line) && !actual.asMessage(line).hasErrorWord()) {
        wordsOf(line, names).forEach(known::add);
      }
    }
    return new BaselineWords(Set.copyOf(known));
  }

  /** Returns a test for whether an output line has a word that is not in the baseline. */
  Predicate<String> isNewFor(String program) {
    Set<String> names = namesIn(program);
    return line -> !wordsOf(line, names).allMatch(words::contains);
  }

  static Set<String> namesIn(String program) {
    return split(program).filter(word -> !Character.isDigit(word.charAt(0))).collect(toSet());
  }

  /**
   * The words of a line, without type names and names from the program. All numbers count as one
   * word.
   */
  static Stream<String> wordsOf(String line, Set<String> names) {
    return split(line)
        .filter(word -> !names.contains(word) && !TYPES.contains(word))
        .map(word -> word.toLowerCase(Locale.ROOT).replaceAll("\\d+", "0"));
  }

  private static Stream<String> split(String text) {
    return WORD.matcher(text).results().map(MatchResult::group);
  }

  /** Whether the line has words of its own, and they are all baseline words. */
  boolean areAllOf(String line, String program) {
    List<String> own = wordsOf(line, namesIn(program)).toList();
    return !own.isEmpty() && words.containsAll(own);
  }
}
