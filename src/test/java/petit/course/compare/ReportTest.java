package petit.course.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;
import petit.testing.Solutions;

/** What {@code petitc compare} reports for faulty solutions. */
@Execution(ExecutionMode.CONCURRENT)
class ReportTest {
  @TempDir Path folder;

  private static Outcome compare(int tutorial, String switches, Object... more) throws Exception {
    Stream<Object> words =
        Stream.of(
            "compare", "--tutorial", tutorial, "--compiler", Solutions.command(tutorial, switches));
    return petitc().run(Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void aCauseComesOnceWithItsExerciseAndADiff() throws Exception {
    assertThat(compare(3, "right-sums", "--features=arithmetic,lists", "--random=0").out())
        .containsOnlyOnce("exercise:")
        .contains(
            """
            arithmetic: the printed text is wrong (from graded 9)
              exercise: 3.2, precedence and associativity
              program:  3-2-1
              diff:     --- expected
                        +++ actual
                        @@ -1,1 +1,1 @@
                        -0
                        +2
              also:     2 more programs fail, probably for this reason (arithmetic, lists)
            """);
  }

  @Test
  void twoMistakesAreTwoCauses() throws Exception {
    assertThat(compare(2, "keyword-prefix any-escape").out())
        .contains("exercise: 1.3", "exercise: 2.2");
  }

  @Test
  void theReportGivesTheSizeThatOverflowsABuffer() throws Exception {
    assertThat(compare(2, "string-buffer", "--features=strings,sizes").out())
        .containsPattern("\\(from a string of 12[678] letters\\)");
  }

  @ParameterizedTest
  @CsvSource({
    "6, 4, 'prints a tree, but tutorial 6 expects LLVM IR'",
    "1, 5, 'prints a tree with types, but tutorial 1 expects tokens'",
    "4, 2, 'prints tokens, but tutorial 4 expects a tree'",
    "4, 3, prints the values of expressions",
    "3, 6, prints LLVM IR"
  })
  void aWrongStageIsReportedFirst(int asked, int solved, String advice) throws Exception {
    Solutions.command(asked, "");
    String report =
        petitc()
            .run("compare", "--tutorial", asked, "--compiler", Solutions.command(solved, ""))
            .out();
    assertThat(report.lines().findFirst().orElseThrow())
        .startsWith("Every program failed")
        .contains(advice);
    assertThat(report).containsOnlyOnce("exercise:");
  }

  @Test
  void aLongProgramShrinksToItsFault() throws Exception {
    Path file = folder.resolve("long.pt");
    Files.writeString(
        file,
        """
        square(integer n) = n * n
        mean(integer unused, integer a, integer b) = (a + b) / 2
        count(integer k) = if k then write(square(k)) + count(k - 1) else 0
        main(integer i) = count(3) + write(mean(square(5), 0 - 30, 4))
        """);
    assertThat(compare(6, "unsigned-division", "--features", "none", file).out())
        .containsPattern("exercise: 6.4.*\n  program:  main\\(integer i\\) = .{1,24}\n  diff:")
        .contains(file + ": the compiled program gave a wrong result\n");
  }

  @Test
  void ownFilesReadTheirInput() throws Exception {
    Files.writeString(folder.resolve("halve.pt"), "main(integer i) = write(read(0) / 2)");
    Files.writeString(folder.resolve("halve.in"), "-8");
    assertThat(compare(6, "unsigned-division", "--features=none", folder.resolve("halve.pt")).out())
        .contains("  input:    -8\n", " --4\n");
  }

  @Test
  void optInFeaturesAskForMore() throws Exception {
    assertThat(compare(6, "one-table", "--features", "literals,scopes,errors", "--random", 0).out())
        .containsPattern("literals .* ok\nscopes .* FAILED\nerrors .* ok\n")
        .contains("scopes: a valid program was rejected", "which the tutorial does not ask for");
  }

  @ParameterizedTest
  @CsvSource({
    "1, no-line-count, errors",
    "3, no-lists, lists",
    "5, too-few, calls",
    "6, read-undeclared, calls"
  })
  void keptProgramsFailAgainUntilTheFaultIsFixed(int tutorial, String fault, String feature)
      throws Exception {
    Path kept = folder.resolve("kept here");
    Path mine =
        Files.writeString(
            Files.createDirectory(kept).resolve("smallest-" + feature + ".pt"), "mine");
    String report =
        compare(tutorial, fault, "--features", feature, "--random=0", "--keep", kept).out();
    Path smallest = kept.resolve("smallest-" + feature + ".2.pt");
    assertThat(report)
        .contains("petitc compare --tutorial " + tutorial + " --features none")
        .endsWith("'" + smallest + "'\n");
    assertThat(mine).hasContent("mine");
    assertThat(kept.resolve("smallest-" + feature + ".2.in")).exists();
    assertThat(kept.resolve("smallest-" + feature + ".2.expected")).isNotEmptyFile();
    Files.delete(mine);
    assertThat(compare(tutorial, fault, "--features=none", kept).out())
        .containsPattern("files +0/");
    Outcome fixed = compare(tutorial, "", "--features=none", kept);
    assertThat(fixed.status()).isZero();
    assertThat(fixed.err()).isEmpty();
  }

  @Test
  void gradescopeGetsAScoreThatAddsUp() throws Exception {
    Path file = folder.resolve("results.json");
    compare(3, "", "--gradescope", file);
    assertThat(json(file).get("score").getAsDouble()).isEqualTo(100);

    compare(
        3, "no-lists", "--gradescope", file, "--features=literals,lists", "--weights=literals=3");
    List<JsonObject> tests =
        json(file).getAsJsonArray("tests").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(tests)
        .extracting(it -> it.get("name").getAsString() + " " + it.get("max_score"))
        .containsExactly("literals 75.00", "lists 25.00");
    assertThat(tests.get(1).get("output").getAsString())
        .contains("1 of 7 programs pass", "exercise: 3.3");
    assertThat(json(file).get("score").getAsBigDecimal())
        .isEqualTo("78.57")
        .isEqualTo(
            tests.stream()
                .map(it -> it.get("score").getAsBigDecimal())
                .reduce(BigDecimal::add)
                .orElseThrow());

    assertThat(
            petitc()
                .run("compare", "--tutorial=1", "--compiler=./none", "--gradescope", file)
                .status())
        .isEqualTo(3);
    assertThat(json(file).get("score").getAsInt()).isZero();
  }

  private static JsonObject json(Path file) throws Exception {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
