package petit.course.tutorials;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.tutorials.exam.Probe;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.TutorialFinder;
import petit.course.work.Build;
import petit.course.work.BuildException;
import petit.course.work.CompilerUnderTest;
import petit.course.work.Goal;
import petit.process.RunResult;
import petit.process.Shell;

/**
 * A student's compiler, ready to test.
 *
 * @param build how it was made, or null if petitc did not make it
 * @param doubt sentences to add if the student may have meant other work, or the empty string
 * @param choices says what petitc chose, in one line; empty if the user chose everything
 */
public record Solution(
    CompilerUnderTest compiler,
    Tutorial tutorial,
    @Nullable Build build,
    String choices,
    String doubt) {
  /** A compiler that petitc did not build. */
  public Solution(CompilerUnderTest compiler, Tutorial tutorial) {
    this(compiler, tutorial, null, "", "");
  }

  /**
   * Finds the executable that a build made, its option and its tutorial.
   *
   * @param given how to run the compiler; its command is empty if the user gave none
   * @param asked the tutorial that the user gave, or null
   */
  public static Solution of(Build build, CompilerUnderTest given, @Nullable Tutorial asked)
      throws IOException {
    CompilerUnderTest inCopy = given.in(build.copies());
    String built = build.describe();
    if (!given.command().isEmpty()) {
      Tutorial tutorial = asked != null ? asked : tutorialOf(inCopy, build);
      return new Solution(inCopy, tutorial, build, built + ".", "");
    }
    String executable =
        build.compiler(
            command -> {
              TutorialFinder finder = new TutorialFinder(inCopy.withCommand(command));
              boolean isProject = new File(command).getName().matches(Goal.PROJECT_NAME);
              return !isProject
                  && (asked == null ? finder.lastTutorial() : finder.optionFor(asked)) != null;
            });
    TutorialFinder finder = new TutorialFinder(inCopy.withCommand(executable));
    Tutorial tutorial = asked;
    String reason = "";
    String doubt = "";
    if (tutorial == null) {
      Tutorial printed = finder.lastTutorial();
      // A lexer's rules for comments and strings may not work yet.
      boolean isLexer = printed != null && printed.number() == 1;
      Tutorial inSources = TutorialFinder.guessFrom(build, 6);
      Tutorial fromSources =
          isLexer && !finder.crashes() ? TutorialFinder.guessFrom(build, 2) : inSources;
      // An option may still print an earlier stage, while the student's new code crashes.
      boolean isAhead =
          printed == null
              || (fromSources.number() > printed.number() && (isLexer || finder.crashes()));
      tutorial = printed == null || isAhead ? fromSources : printed;
      reason = isAhead ? ", because of its source files" : ", because of its output";
      int later = inSources.number();
      if (later > Math.max(tutorial.number(), 3)) {
        doubt = " If you are working on tutorial " + later + ", give --tutorial " + later + ".";
      }
      reason += " (or give --tutorial N)";
    }
    CompilerUnderTest compiler =
        inCopy
            .withCommand(executable)
            .withOption(requireNonNullElse(finder.optionFor(tutorial), ""));
    String choices =
        "%s. Testing `%s` on tutorial %s%s."
            .formatted(built, compiler.command(), tutorial.number(), reason);
    return new Solution(compiler, tutorial, build, choices, doubt + otherWork(build));
  }

  /**
   * The tutorial of a command that the user gave: by what it prints, or else by its sources.
   *
   * @param build how it was made, or null if petitc did not make it
   */
  public static Tutorial tutorialOf(CompilerUnderTest compiler, @Nullable Build build)
      throws IOException {
    Tutorial printed = new TutorialFinder(compiler).tutorialAsItIs();
    if (build != null && (printed == null || printed.number() == 1)) {
      return TutorialFinder.guessFrom(build, printed == null ? 6 : 2);
    } else if (printed != null) {
      return printed;
    }
    RunResult run = compiler.run(Probe.PLAIN);
    if (run.hasStatusOfMissingCommand()) {
      throw compiler.cannotStart(run);
    }
    throw new BuildException(
        BuildException.Obstacle.UNCLEAR,
        "`%s` prints no tokens, values, tree or IR, so its tutorial is not known; give --tutorial N"
                .formatted(compiler.command())
            + run.err().lines().limit(1).map(it -> "\nIt said: " + it).collect(joining()));
  }

  /** A sentence about the lexers in the folder that were not built, or the empty string. */
  private static String otherWork(Build build) {
    List<String> unused =
        build.sources().named("[^/]*\\.l").stream().filter(it -> !build.mayUse(it)).toList();
    for (String lexer : unused) {
      if (lexer.matches(Goal.PROJECT_LEXER)) {
        return " "
            + lexer
            + " has the name of the marked project, which is checked by `petitc test`.";
      }
    }
    return unused.isEmpty()
        ? ""
        : " %s was not built; to test it, type `petitc compare %s`."
            .formatted(unused.get(0), Shell.quote(unused.get(0)));
  }

  /** The lexer that was built, if it has the name of the marked project's; or null. */
  public @Nullable String projectLexer() {
    return build == null
        ? null
        : build.sources().named(Goal.PROJECT_LEXER).stream()
            .filter(build::mayUse)
            .findFirst()
            .orElse(null);
  }
}
