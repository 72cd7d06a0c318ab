package petit.course.tutorials.numbered;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.tutorials.answer.CompilerHabits;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.exam.Probe;
import petit.course.tutorials.exam.Tutorial;
import petit.course.work.Build;
import petit.course.work.CompilerUnderTest;
import petit.process.RunResult;

/** Works out which tutorial a compiler is for, and which option it needs, by trying it. */
public final class TutorialFinder {
  private static final List<String> OPTIONS = List.of("", "-s", "-t", "-l");

  /** By a tutorial's number, a pattern for what it adds to a solution's files or their names. */
  private static final Map<Integer, String> SIGNS_IN_SOURCES =
      Map.of(
          2, "(?m)^%[xXsS]\\s|STRLIT|^(?:<\\w+>)?(?:\"/\\*\"|\"/\"\"\\*\"|\\\\/\\\\\\*)",
          3, "(?m)\\.y$",
          4, "newnode|(?m)^ast\\.[ch]$",
          5, "check_program|(?m)^semantics?\\.c$",
          6, "define i32|(?m)^codegen\\.c$");

  private static final RunResult NO_ANSWER = RunResult.of(0, new byte[0], "", Duration.ZERO);

  private final CompilerUnderTest compiler;
  private final Map<List<String>, CompilerOutput> answers = new HashMap<>();
  private boolean hangs;

  public TutorialFinder(CompilerUnderTest compiler) {
    this.compiler = compiler;
  }

  /** The last tutorial whose output it prints as it is, or null. */
  public @Nullable Tutorial tutorialAsItIs() throws IOException {
    for (Tutorial tutorial : Tutorials.lastFirst()) {
      if (tutorial.isSolvedBy(probe(""))) {
        return tutorial;
      }
    }
    return null;
  }

  /** The last tutorial whose output it prints with any option, or null. */
  public @Nullable Tutorial lastTutorial() throws IOException {
    for (Tutorial tutorial : Tutorials.lastFirst()) {
      if (optionFor(tutorial) != null) {
        return tutorial;
      }
    }
    return null;
  }

  /**
   * The option with which it prints the tutorial's output, which may be the empty string; or null.
   */
  public @Nullable String optionFor(Tutorial tutorial) throws IOException {
    for (String option :
        Stream.concat(Stream.of(tutorial.stage().option()), OPTIONS.stream()).toList()) {
      boolean isIgnored =
          !option.isEmpty()
              && probe(option).answerTo(Probe.PLAIN).isSameAs(probe("").answerTo(Probe.PLAIN));
      if (!isIgnored && tutorial.isSolvedBy(probe(option))) {
        return option;
      }
    }
    return null;
  }

  /** Whether the plainest program is too much for it, so that its output tells little. */
  public boolean crashes() throws IOException {
    return probe("").answerTo(Probe.PLAIN).crashed();
  }

  /** The last tutorial, up to number {@code last}, of which the sources of a build show a sign. */
  public static Tutorial guessFrom(Build build, int last) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String file : build.sources().named(".*\\.(?i:l|lex|y|c|h)")) {
      if (build.mayUse(file)) {
        text.append(file).append('\n').append(build.sources().text(file)).append('\n');
      }
    }
    int number = last;
    while (number > 1
        && !Pattern.compile(requireNonNull(SIGNS_IN_SOURCES.get(number))).matcher(text).find()) {
      number--;
    }
    return Tutorials.numbered(number);
  }

  private Probe probe(String option) {
    return text -> {
      CompilerOutput answer = answers.get(List.of(option, text));
      if (answer == null) {
        // After one time-out, more would only waste time.
        RunResult run = hangs ? NO_ANSWER : compiler.withOption(option).run(text);
        hangs |= !run.finished();
        answer = CompilerOutput.of(text, hangs ? NO_ANSWER : run, CompilerHabits.NONE);
        answers.put(List.of(option, text), answer);
      }
      return answer;
    };
  }
}
