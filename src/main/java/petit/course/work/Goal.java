package petit.course.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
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

  /** What the path of a file says about it, from the worst sign to the best. */
  enum Fit {
    OTHER_WORK,
    /** A Makefile or script with no lexer. It may make a report, or a compiler written by hand. */
    NO_LEXER,
    /** Other work usually has such a name, but the work that is tested could have it too. */
    DOUBTFUL,
    POSSIBLE,
    THE_PROJECT;

    /** The lowest fit that is still a choice, when this one is the best. */
    Fit lowestChoice() {
      return switch (this) {
        case THE_PROJECT -> POSSIBLE;
        case POSSIBLE, DOUBTFUL -> DOUBTFUL;
        case NO_LEXER, OTHER_WORK -> OTHER_WORK;
      };
    }
  }

  /** {@code file} is the path of a lexer, a grammar or a script, from the top folder. */
  Fit fitOf(String file) {
    if (!file.matches(BuildFiles.LEXER_OR_GRAMMAR)) {
      return Fit.NO_LEXER;
    }
    String folder = FilenameUtils.getPath(file);
    String name = FilenameUtils.getBaseName(file);
    return isProject ? fitForProject(folder, name) : fitForTutorial(folder, name);
  }

  private static Fit fitForProject(String folder, String name) {
    if (name.matches(PROJECT_NAME)) {
      return Fit.THE_PROJECT;
    } else if (name.equals("calc")) {
      return Fit.OTHER_WORK;
    }
    boolean hasTutorialsName = name.matches("lexer|petit");
    if (TUTORIAL.matcher(folder + name).find()) {
      return hasTutorialsName ? Fit.OTHER_WORK : Fit.DOUBTFUL;
    }
    boolean isInProjectsFolder = folder.startsWith("src/") || STAGE.matcher(folder).find();
    return hasTutorialsName && !isInProjectsFolder ? Fit.DOUBTFUL : Fit.POSSIBLE;
  }

  private Fit fitForTutorial(String folder, String name) {
    boolean hasOtherName =
        name.matches(PROJECT_NAME)
            || (name.equals("calc") && number != 0 && number != 3)
            || (name.equals("lexer") && number > 2);
    if (number != 0 && numberIn(folder) == number) {
      return hasOtherName ? Fit.DOUBTFUL : Fit.POSSIBLE;
    }
    if (hasOtherName) {
      return Fit.OTHER_WORK;
    }
    // A student may go on in the folder of the tutorial before.
    return rulesOut(folder) ? Fit.DOUBTFUL : Fit.POSSIBLE;
  }

  /** True for the folder of another tutorial, or of an earlier stage. */
  boolean rulesOut(String folder) {
    return hasOtherNumber(folder) && (!isProject || numberIn(folder) < number);
  }

  /** A name such as {@code ex2} does not count, since it may be an exercise of this tutorial. */
  private boolean hasOtherNumber(String folder) {
    return number != 0
        && numberIn(folder) != number
        && lastName(folder).filter(it -> !it.group().matches("(?i)ex.*")).isPresent();
  }

  /** The tutorial or stage that a path is named after, or 0. The last such name in it counts. */
  private int numberIn(String path) {
    return lastName(path).map(it -> Integer.valueOf(it.group(1))).orElse(0);
  }

  private Optional<MatchResult> lastName(String path) {
    return (isProject ? STAGE : TUTORIAL).matcher(path).results().reduce((earlier, later) -> later);
  }

  /**
   * Leaves out the folders that are named after another tutorial or stage. One that is named after
   * this goal also hides the unnamed folders beside it, but no others: {@code old/p1} may be a
   * backup of {@code src}.
   *
   * @param folder gives a path from the top folder; for that folder itself, the empty string
   */
  public <T> List<T> narrow(List<T> choices, Function<T, String> folder) {
    if (number == 0) {
      return choices;
    }
    List<T> named = choices.stream().filter(it -> numberIn(folder.apply(it)) == number).toList();
    return prefer(
        choices,
        it ->
            named.contains(it)
                || (numberIn(folder.apply(it)) == 0
                    && named.stream()
                        .noneMatch(own -> hides(folder.apply(own), folder.apply(it)))));
  }

  /**
   * If a chosen folder is named after this goal, leaves out those of other tutorials and stages.
   */
  public <T> List<T> withoutOtherNumbers(List<T> all, List<T> chosen, Function<T, String> folder) {
    boolean hasNamed = chosen.stream().anyMatch(it -> numberIn(folder.apply(it)) == number);
    return all.stream().filter(it -> !hasNamed || !hasOtherNumber(folder.apply(it))).toList();
  }

  private boolean hides(String named, String other) {
    int start = lastName(named).orElseThrow().start();
    String parent = named.substring(0, named.lastIndexOf('/', start) + 1);
    return !other.isEmpty() && other.startsWith(parent);
  }

  /** The choices that have some evidence for them. If none has, all of them. */
  static <T> List<T> prefer(List<T> choices, Predicate<T> hasEvidence) {
    List<T> preferred = choices.stream().filter(hasEvidence).toList();
    return preferred.isEmpty() ? choices : preferred;
  }
}
