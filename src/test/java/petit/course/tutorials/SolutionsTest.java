package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Default runs of {@code petitc compare} on the rows of {@code switches.csv}: every reading passes,
 * and every fault is caught and traced to its exercise. {@code -Dsolutions=all} tries all the rows.
 */
@Tag("slow")
class SolutionsTest {
  /** The rows of every build: the plain solutions, and one for each kind of verdict. */
  private static final Pattern ALWAYS =
      Pattern.compile(
          "|strlit-after-escape|indent-2|one-table.*|crash-after-error|keyword-prefix|no-line-count"
              + "|no-comment-columns|no-lists|silent-syntax.*|skip-arguments|four-arguments|select"
              + "|space-complaints|type-suffix|no-call-operands");

  /** From outside, these look like a mistake in another exercise, or in two. */
  private static final Map<String, List<String>> LOOKALIKES =
      Map.of(
          "quiet-after-a-function", List.of("4.2"),
          "prefix-match", List.of("5.1", "5.3", "5.5"),
          "last-two-registers", List.of("6.3", "6.4", "6.6"),
          "first-parameter", List.of("6.5"));

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  Stream<DynamicTest> verdicts() throws IOException {
    String chosen = System.getProperty("solutions", "").replace("all", ".*");
    return Variant.all().stream()
        .filter(
            it ->
                chosen.isEmpty()
                    ? ALWAYS.matcher(it.switches()).matches()
                    : (it.tutorial() + (it.right() ? " reading " : " fault ") + it.switches())
                        .matches(chosen))
        .map(it -> dynamicTest(it.tutorial() + " " + it.switches(), () -> check(it)));
  }

  private static void check(Variant variant) throws Exception {
    Variant.JsonResults results = Variant.compare(variant.tutorial(), variant.switches());
    List<String> blamed =
        results.causes().stream().map(Variant.JsonCause::exercise).distinct().toList();
    if (variant.right()) {
      assertThat(results.score()).as("%s", results).isEqualTo(100);
    } else if (LOOKALIKES.containsKey(variant.switches())) {
      assertThat(blamed).as("%s", results).isEqualTo(LOOKALIKES.get(variant.switches()));
    } else {
      assertThat(blamed).as("%s", results).isNotEmpty().isSubsetOf(variant.exercises());
      assertThat(results.causes()).as("%s", results).hasSizeLessThanOrEqualTo(4);
    }
  }
}
