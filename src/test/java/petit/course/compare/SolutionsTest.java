package petit.course.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import petit.testing.Outcome;
import petit.testing.Solutions;

/**
 * Default runs of {@code petitc compare} on the rows of {@code switches.csv}: every correct
 * solution (a "reading" of the tutorial) passes, and every fault is found and traced to its
 * exercise. {@code -Dsolutions=all} tries all the rows.
 */
class SolutionsTest {
  /** The rows that always run: the plain solutions, and one for each kind of verdict. */
  private static final Pattern ALWAYS =
      Pattern.compile(
          "|strlit-after-escape|indent-2|one-table.*|crash-after-error|keyword-prefix|no-line-count"
              + "|no-comment-columns|no-lists|silent-syntax.*|skip-arguments|four-arguments|select");

  /** The output of these faults looks like a mistake in another exercise, or like two mistakes. */
  private static final Map<String, List<String>> LOOKALIKES =
      Map.of(
          "quiet-after-a-function", List.of("4.2"),
          "sixteen-levels", List.of("4.1"),
          "prefix-match", List.of("5.1", "5.5"),
          "first-parameter", List.of("6.5"),
          "main-returns-0", List.of("the generator that tutorial 6 starts from"));

  private record SwitchRow(int tutorial, String switches, boolean right, Set<String> exercises) {
    static SwitchRow of(String line) {
      String[] cells = line.split(",", -1);
      return new SwitchRow(
          Integer.parseInt(cells[0]),
          cells[1],
          cells[2].equals("reading"),
          Set.of(cells[3].split(" ")));
    }
  }

  @TestFactory
  @Execution(ExecutionMode.CONCURRENT)
  Stream<DynamicTest> verdicts() throws IOException {
    boolean all = "all".equals(System.getProperty("solutions"));
    return Files.readAllLines(Solutions.SOURCE.resolve("switches.csv")).stream()
        .skip(1)
        .map(SwitchRow::of)
        .filter(row -> all || ALWAYS.matcher(row.switches()).matches())
        .map(row -> dynamicTest(row.tutorial() + " " + row.switches(), () -> check(row)));
  }

  private static void check(SwitchRow row) throws Exception {
    String compiler = Solutions.command(row.tutorial(), row.switches());
    Outcome outcome = petitc().run("compare", "--tutorial", row.tutorial(), "--compiler", compiler);
    String report = compiler + "\n" + outcome.transcript();
    assertThat(outcome.status()).as(report).isEqualTo(row.right() ? 0 : 1);
    List<String> blamed =
        Pattern.compile("exercise: ([^,\n]*)")
            .matcher(outcome.out())
            .results()
            .map(it -> it.group(1))
            .toList();
    if (row.right()) {
      assertThat(outcome.out()).as(report).containsPattern("total +(\\d+)/\\1\n$");
    } else if (LOOKALIKES.containsKey(row.switches())) {
      assertThat(blamed).as(report).isEqualTo(LOOKALIKES.get(row.switches()));
    } else {
      assertThat(blamed).as(report).hasSize(1);
      assertThat(blamed.get(0).split(" or ")).as(report).containsAnyElementsOf(row.exercises());
    }
  }
}
