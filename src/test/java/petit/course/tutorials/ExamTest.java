package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.compiler.Pipeline;
import petit.compiler.source.Source;
import petit.course.tutorials.exam.Exam;
import petit.course.tutorials.exam.Feature;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.Series;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.numbered.Tutorials;

/** The built-in programs ask for what their tutorial does, and no more. */
class ExamTest {
  private static final Pattern DECLARED =
      Pattern.compile("\\w+(?=\\s*\\(\\s*(?:integer|double)\\b)|(?<=integer |double )\\w+");

  /**
   * The bodies of valid programs that tutorial 5 leaves out. The text gives no rule for a call or
   * an {@code if} as a condition or a branch. As an operand, a call is tested only under types.
   */
  private static final List<String> LEFT_OUT_OF_TUTORIAL_5 =
      List.of(
          "two(3, 4) * 7",
          "7 - two(3, 4)",
          "if two(3, 4) then 7 else 8",
          "if 7 then two(3, 4) else 8",
          "if 7 then 8 else two(3, 4)",
          "7 + (if 8 then two(two(3, 4) / 9, 6) else 5)",
          "7 + (if 8 then two((n + 3) / 9, 6) else 5)",
          "7 + (if 8 then two(n / 9, 6) else 5)",
          Series.nestedIfs(Series.DEPTH));

  private static List<Sample> defaultSamples(int number) {
    Tutorial tutorial = Tutorials.numbered(number);
    return Exam.samples(tutorial, Set.copyOf(tutorial.syllabus().features()), 100, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everySampleIsUsedUnlessTheTutorialLeavesItsTypesOpen(int tutorial) {
    List<Sample> leftOut =
        defaultSamples(tutorial).stream()
            .filter(it -> Exam.of(Tutorials.numbered(tutorial), List.of(it)).tests().isEmpty())
            .toList();
    assertThat(leftOut)
        .map(it -> it.text().substring(it.text().lastIndexOf("= ") + 2).strip())
        .isEqualTo(tutorial == 5 ? LEFT_OUT_OF_TUTORIAL_5 : List.of());
    assertThat(leftOut).noneMatch(it -> Pipeline.analyze(Source.of("", it.text())).hasErrors());
  }

  @Test
  void everySampleForPositionsHasAnError() {
    List<Sample> samples = Exam.samples(Tutorials.numbered(5), Set.of(Feature.POSITIONS), 0, 1);
    assertThat(Exam.of(Tutorials.numbered(5), samples).tests())
        .isNotEmpty()
        .noneMatch(TestCase::isValid);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void defaultProgramsStayWithinTheirTutorial(int tutorial) {
    Exam exam = Exam.of(Tutorials.numbered(tutorial), defaultSamples(tutorial));
    for (TestCase test : exam.tests()) {
      String text = test.sample().text();
      switch (tutorial) {
        case 1 -> assertThat(text).doesNotContainPattern("/\\*|\"|\r");
        case 2 ->
            assertThat(test.expected().example().lines())
                .as(text)
                .isNotEmpty()
                .allMatch(
                    line ->
                        line.matches("[A-Z]+(?:\\(.+\\))?|[-+*/=,()]|Line \\d+, column \\d+: .+"));
        case 3 -> assertThat(text).doesNotContainPattern("\\.|/\\*").endsWith("\n");
        case 4 -> assertThat(text).doesNotContainPattern("/\\*|\"");
        case 5 -> {
          assertThat(text).doesNotContainPattern("/\\*|\\b(?:read|write|get|set)\\b");
          if (test.isValid()) {
            assertThat(text).doesNotContainPattern("(?:if|then|else) \\(?(?:if |\\w+\\()");
          }
        }
        default -> {
          assertThat(test.isValid()).as(text).isTrue();
          assertThat(text).doesNotContainPattern("double|\\.|\\b[gs]et\\b|entry|/\\*|\\b0\\d");
          assertThat(petitc().input(text).run("run", "--engine=interpreter", "-").err())
              .doesNotContain("runtime error");
        }
      }
      if (tutorial > 3 && test.isValid()) {
        assertThat(DECLARED.matcher(text).results().map(it -> it.group()))
            .as(text)
            .doesNotHaveDuplicates();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "SCOPES",
        "ERRORS",
        "COMMENTS",
        "STRINGS",
        "DOUBLES",
        "MEMORY",
        "NAMES",
        "TAIL_CALLS",
        "RULES"
      })
  void optInProgramsAllHaveAnExpectation(Feature feature) {
    List<Sample> samples = Exam.samples(Tutorials.numbered(6), Set.of(feature), 100, 1);
    Exam exam = Exam.of(Tutorials.numbered(6), samples);
    assertThat(exam.tests()).isNotEmpty().hasSameSizeAs(samples);
    if (feature == Feature.SCOPES || feature == Feature.ERRORS) {
      assertThat(exam.tests()).allMatch(it -> it.isValid() == (feature == Feature.SCOPES));
    }
  }
}
