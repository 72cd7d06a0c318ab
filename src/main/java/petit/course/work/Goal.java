package petit.course.work;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/**
 * What the work is tested for. It decides which names of files and folders count as evidence.
 *
 * @param number the tutorial, or the one stage of the project that is tested; 0 if it is not known
 */
public record Goal(boolean isProject, int number) {
  /** A regular expression for the names that the marked project's compiler has had. */
  public static final String PROJECT_NAME = "(?:uc|go|ju|ja|mc)compiler";

  public static final String PROJECT_LEXER = "(?:src/)?" + PROJECT_NAME + "\\.l";

  /** A word and a number, such as {@code p4} or {@code ficha 4}. A number alone says nothing. */
  private static final Pattern TUTORIAL =
      Pattern.compile(
          "(?iu)(?<![\\p{L}\\d])(?:p|pl|t|tp|tut\\p{L}*|ficha|aula|lab|ex|exerc\\p{L}*)[ _-]?0?([1-6])(?!\\.?\\d)");

  private static final Pattern STAGE = Pattern.compile("(?i)meta[ _-]?([1-4])(?!\\d)");

  public static Goal tutorial(int number) {
    return new Goal(false, number);
  }

  public static Goal project(int stage) {
    return new Goal(true, stage);
  }

  /** What the name of a lexer or grammar says about it, from the worst sign to the best. */
  enum Fit {
    OTHER_WORK,
    /** The project is tested, and a tutorial would have this name. But a project could too. */
    LIKE_A_TUTORIAL,
    POSSIBLE,
    THE_PROJECT
  }

  /** {@code file} is the path of a lexer or grammar, from the top folder. */
  Fit fitOf(String file) {
    String name = FilenameUtils.getBaseName(file);
    if (name.matches(PROJECT_NAME)) {
      return isProject ? Fit.THE_PROJECT : Fit.OTHER_WORK;
    } else if (name.equals("calc") && (isProject || (number != 0 && number != 3))) {
      return Fit.OTHER_WORK;
    } else if (!isProject) {
      return name.equals("lexer") && number > 2 ? Fit.OTHER_WORK : Fit.POSSIBLE;
    }
    boolean hasTutorialsName = name.matches("lexer|petit") && !file.startsWith("src/");
    return hasTutorialsName || TUTORIAL.matcher(file).find() ? Fit.LIKE_A_TUTORIAL : Fit.POSSIBLE;
  }

  /** True if the path is named after any tutorial or stage. */
  static boolean isNumbered(String path) {
    return TUTORIAL.matcher(path).find() || STAGE.matcher(path).find();
  }

  /** The tutorial or stage that a path is named after, or 0. The last such name in it counts. */
  public int numberIn(String path) {
    return (isProject ? STAGE : TUTORIAL)
        .matcher(path)
        .results()
        .map(it -> Integer.valueOf(it.group(1)))
        .reduce(0, (earlier, later) -> later);
  }

  /**
   * Leaves out the paths that are named after another tutorial or stage. If one is named after this
   * goal, an unnamed one stays only if it is nearer the top: {@code old/p1} may be a backup of
   * {@code src}.
   */
  public <T> List<T> narrow(List<T> choices, Function<T, String> name) {
    if (number == 0) {
      return choices;
    }
    List<T> notForAnother =
        prefer(choices, it -> numberIn(name.apply(it)) == number || numberIn(name.apply(it)) == 0);
    List<T> named = prefer(notForAnother, it -> numberIn(name.apply(it)) == number);
    return notForAnother.stream()
        .filter(
            it ->
                named.contains(it)
                    || named.stream()
                        .allMatch(other -> depth(name.apply(it)) < depth(name.apply(other))))
        .toList();
  }

  private static int depth(String path) {
    return path.matches("\\.?") ? 0 : path.split("/", -1).length;
  }

  /** The choices that have some evidence for them. If none has, all of them. */
  static <T> List<T> prefer(List<T> choices, Predicate<T> hasEvidence) {
    List<T> preferred = choices.stream().filter(hasEvidence).toList();
    return preferred.isEmpty() ? choices : preferred;
  }
}
