package petit.course.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import petit.compiler.Pipeline;
import petit.compiler.source.Source;
import petit.course.compare.exam.Exam;
import petit.course.compare.exam.Exam.TestCase;
import petit.course.compare.exam.Feature;
import petit.course.compare.exam.Sample;
import petit.course.compare.exam.Samples;
import petit.course.compare.exam.Tutorial;

/** The built-in programs ask for what their tutorial does, and no more. */
class ExamTest {
  private static final Pattern DECLARED =
      Pattern.compile("\\w+(?=\\s*\\(\\s*(?:integer|double)\\b)|(?<=integer |double )\\w+");

  /**
   * These programs are valid, but have a call or an {@code if} as an operand, a condition or a
   * branch. Tutorial 5 gives those no type, so a correct checker may accept or reject them.
   */
  private static final List<String> LEFT_OUT_OF_TUTORIAL_5 =
      List.of(
          "calls: left operand",
          "calls: right operand",
          "calls: condition",
          "calls: then-branch",
          "calls: else-branch",
          "calls: deep inside",
          "types: deep inside",
          "variables: deep inside",
          "sizes: %d nested ifs",
          "sizes: %d ifs in a row");

  private static List<Sample> defaultSamples(Tutorial tutorial) {
    return Samples.of(tutorial, Set.copyOf(tutorial.features()), 100, 1);
  }

  @ParameterizedTest
  @EnumSource(Tutorial.class)
  void everySampleIsUsedUnlessTheTutorialLeavesItsTypesOpen(Tutorial tutorial) {
    List<Sample> leftOut =
        defaultSamples(tutorial).stream()
            .filter(it -> Exam.of(tutorial, List.of(it)).tests().isEmpty())
            .toList();
    assertThat(leftOut)
        .map(it -> it.feature() + ": " + it.theme())
        .isEqualTo(tutorial == Tutorial.CHECKER ? LEFT_OUT_OF_TUTORIAL_5 : List.of());
    assertThat(leftOut).noneMatch(it -> Pipeline.analyze(Source.of("", it.text())).hasErrors());
  }

  @Test
  void everySampleForPositionsHasAnError() {
    List<Sample> samples = Samples.of(Tutorial.CHECKER, Set.of(Feature.POSITIONS), 0, 1);
    assertThat(Exam.of(Tutorial.CHECKER, samples).tests())
        .isNotEmpty()
        .noneMatch(TestCase::isValid);
  }

  @ParameterizedTest
  @EnumSource(Tutorial.class)
  void defaultProgramsStayWithinTheirTutorial(Tutorial tutorial) {
    Exam exam = Exam.of(tutorial, defaultSamples(tutorial));
    for (TestCase test : exam.tests()) {
      String text = test.sample().text();
      switch (tutorial) {
        case LEXER -> assertThat(text).doesNotContainPattern("/\\*|\"|\r");
        case LEXER_STATES -> assertThat(test.expected().example()).as(text).isNotEmpty();
        case CALCULATOR -> assertThat(text).doesNotContainPattern("\\.|/\\*").endsWith("\n");
        case PARSER -> assertThat(text).doesNotContainPattern("/\\*|\"");
        case CHECKER -> {
          assertThat(text).doesNotContainPattern("/\\*|\\b(?:read|write|get|set)\\b");
          if (test.isValid()) {
            assertThat(text).doesNotContainPattern("(?:[-+*/]|if|then|else) \\(?(?:if |\\w+\\()");
          }
        }
        case GENERATOR -> {
          assertThat(test.isValid()).as(text).isTrue();
          assertThat(text).doesNotContainPattern("double|\\.|\\b[gs]et\\b|entry|/\\*|\\b0\\d");
          assertThat(petitc().input(text).run("run", "--engine=interpreter", "-").err())
              .doesNotContain("runtime error");
        }
      }
      if (tutorial.number() > 3 && test.isValid()) {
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
    List<Sample> samples = Samples.of(Tutorial.GENERATOR, Set.of(feature), 100, 1);
    Exam exam = Exam.of(Tutorial.GENERATOR, samples);
    assertThat(exam.tests()).isNotEmpty().hasSameSizeAs(samples);
    if (feature == Feature.SCOPES || feature == Feature.ERRORS) {
      assertThat(exam.tests()).allMatch(it -> it.isValid() == (feature == Feature.SCOPES));
    }
  }
}
