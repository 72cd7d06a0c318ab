package petit.course.tutorials;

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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;
import petit.testing.Solutions;
import petit.testing.Tools;

/** What {@code petitc compare} reports for faulty solutions. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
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
        .isEqualTo(
            """
            Tutorial 3: the calculator
              FAILED         15/17  3.2  precedence and associativity
              blocked          6/7  3.3  expressions separated by commas
            total            21/24

            Exercise 3.2 (precedence and associativity): the calculator gives a wrong result
              program:  3-2-1
              expected: 0
              actual:   2
              grouping: you computed 3-(2-1)
              also:     2 more programs fail in the same way

            Score: 86 out of 100, as `petitc grade` computes it.

            Not checked: the features literals, parentheses, if, errors, sizes; the other
            tutorials.
            Next: fix exercise 3.2 (precedence and associativity).
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "2, keyword-prefix any-escape, 1.3, 2.2",
    "2, no-stray-columns no-opener-columns, 1.6, 2.1",
    "5, duplicate-parameters integer-variables, 5.1, 5.4"
  })
  void twoMistakesAreTwoCauses(int tutorial, String faults, String first, String second)
      throws Exception {
    assertThat(Variant.compare(tutorial, faults).causes())
        .map(Variant.JsonCause::exercise)
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource({"1, space-before-value", "4, dots"})
  void aSlipInTheFormatIsChargedOnce(int tutorial, String slip) throws Exception {
    Variant.JsonResults results = Variant.compare(tutorial, slip);
    assertThat(results.passed()).isEqualTo(results.total() - 1);
    assertThat(results.score()).isBetween(80, 99);
  }

  @Test
  void textAroundAModuleIsASlip() throws Exception {
    String command = "echo 'Symbol main : none'; " + Solutions.command(6, "");
    assertThat(
            petitc()
                .run("compare", "--tutorial=6", "--features=literals", "--compiler", command)
                .out())
        .containsPattern("total +5/6\\n")
        .contains("text that is not LLVM IR");
  }

  @Test
  void aStatusThatValidProgramsGetTooIsNoRejection() throws Exception {
    String noChecker = Solutions.command(5, "no-checker");
    assertThat(Variant.compareCommand(5, noChecker + "; exit 1").passed())
        .isEqualTo(Variant.compareCommand(5, noChecker).passed());
  }

  @Test
  void aTreeInAnotherNotationIsNoErrorMessage() throws Exception {
    assertThat(Variant.compare(5, "no-checker dots").passed())
        .isLessThan(Variant.compare(5, "no-checker").passed());
  }

  @Test
  void aBraceInsideAFunctionDoesNotEndIt() throws Exception {
    String command = Solutions.command(6, "") + " | sed 's/^  ret/; {}\\nbr label %e\\ne: ret/'";
    assertThat(
            petitc()
                .run("compare", "--tutorial=6", "--features=literals", "--compiler", command)
                .status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "%9 = load i32\\054 i32* null, crashed",
    "%9 = add i32 139\\054 0, gives a wrong result"
  })
  void aCrashIsToldFromAResultOf139(String instruction, String headline) throws Exception {
    Tools.need("llc");
    Path program = Files.writeString(folder.resolve("a.pt"), "main(integer i) = 0");
    String code = instruction.replace("%9", "%%v");
    String command = "printf 'define i32 @main() {\\n" + code + "\\nret i32 %%v\\n}\\n'";
    assertThat(
            petitc()
                .run("compare", "--tutorial=6", "--features=none", "--compiler", command, program)
                .out())
        .contains(": the compiled program " + headline);
  }

  @Test
  void aWrongResultShowsTheWholeValueAndTheIr() throws Exception {
    Path program = Files.writeString(folder.resolve("a.pt"), "main(integer i) = 1 - 4");
    Path kept = folder.resolve("kept");
    assertThat(compare(6, "swapped-operands", "--features=none", "--keep", kept, program).out())
        .containsPattern(
            "expected: main returns -\\d\\n +actual: +main returns \\d\\n +your IR: +define");
    assertThat(kept.resolve("files-a.ll")).content().contains("sub i32 %2, %1");
  }

  @Test
  void colourIsForATerminalUnlessAskedFor() throws Exception {
    assertThat(compare(3, "", "--features=literals").out())
        .doesNotContain("\u001B")
        .contains(
            "All is well: every program passes on tutorial 3.\n",
            "Not checked: the features paren");
    assertThat(compare(3, "", "--features=literals", "--color=always").out())
        .contains("\u001B[32mok");
  }

  @Test
  void theReportGivesTheSizeThatOverflowsABuffer() throws Exception {
    assertThat(compare(2, "string-buffer", "--features=strings,sizes").out())
        .containsPattern("first fails with a string of 12[678] letters");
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
        .startsWith("Every valid program failed")
        .contains(advice);
    assertThat(report).containsOnlyOnce("program:");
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
        .containsPattern("Exercise 6.4.*\n  program:  main\\(integer i\\) = .{1,24}\n  expected:")
        .contains(file + ": the compiled program gives a wrong result\n");
  }

  @Test
  void ownFilesReadTheirInput() throws Exception {
    Files.writeString(folder.resolve("halve.pt"), "main(integer i) = write(read(0) / 2)");
    Files.writeString(folder.resolve("halve.in"), "-8");
    assertThat(compare(6, "unsigned-division", "--features=none", folder.resolve("halve.pt")).out())
        .contains("  input:    -8\n", "expected: -4\n");
  }

  @Test
  void optInFeaturesAskForMore() throws Exception {
    assertThat(compare(6, "one-table", "--features", "literals,scopes,errors", "--random", 0).out())
        .containsPattern("ok .* you start from\n  FAILED .* scopes.*\n  ok .* errors")
        .contains("Scopes, which the tutorial does not ask for: a valid program was rejected");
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
        .contains("'" + smallest + "'\n");
    assertThat(mine).hasContent("mine");
    assertThat(kept.resolve("smallest-" + feature + ".2.in")).exists();
    assertThat(kept.resolve("smallest-" + feature + ".2.expected")).isNotEmptyFile();
    Files.delete(mine);
    assertThat(compare(tutorial, fault, "--features=none", kept).out())
        .containsPattern("total +0/");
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
    assertThat(tests)
        .extracting(it -> it.get("status").getAsString())
        .containsExactly("passed", "failed");
    assertThat(tests.get(1).get("output").getAsString())
        .contains("1 of 7 programs pass", "Exercise 3.3");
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

  @Test
  void theLastLineSaysWhatWasCheckedAndWhatComesNext() throws Exception {
    assertThat(compare(3, "").out())
        .endsWith(
            "Not checked: the other tutorials.\nAll is well: every program passes on tutorial 3. Next: tutorial 4.\n");
  }

  @Test
  void anExerciseThatIsNotBegunIsToDo() throws Exception {
    assertThat(compare(3, "no-parentheses no-lists silent-syntax").out())
        .containsPattern("FAILED .* 3.1 ")
        .containsPattern("to do .* 3.3 ")
        .containsPattern("to do .* 3.5 ")
        .doesNotContain("Exercise 3.3", "Exercise 3.5")
        .containsPattern("To do, exercise 3.3 .*\n  program: ")
        .contains("Next: fix exercise 3.1");
  }

  @Test
  void anExerciseThatOnlyWaitsForAnEarlierOneIsNotToDo() throws Exception {
    assertThat(compare(2, "columns-from-0").out())
        .containsPattern("FAILED .* 1.6 .*\n  blocked .* 2.1 ");
  }

  @Test
  void aFinishedExerciseIsNotBlockedByALaterOne() throws Exception {
    assertThat(compare(4, "last-function-only").out())
        .containsPattern("ok .* 4.1 .*\n  ok .* 4.2 .*\n  FAILED .* 4.3 ");
  }

  @Test
  void anIfThatBindsTooTightlyIsShownByItsGrouping() throws Exception {
    assertThat(compare(3, "tight-else", "--features=if").out())
        .containsPattern("you computed .*\\(if ");
    assertThat(compare(3, "one-is-true", "--features=if").out()).doesNotContain("you computed");
  }

  @Test
  void aWrongTokenIsQuotedAsItWasPrinted() throws Exception {
    assertThat(compare(1, "decimal-as-float", "--features=doubles").out())
        .containsPattern(
            "`DECIMAL\\([\\d.]+\\)` was expected, but `DECIMAL\\([\\d.]+0\\)` was printed");
  }

  private static Outcome compareFiltered(int tutorial, String filter, String features)
      throws Exception {
    return petitc()
        .run(
            "compare",
            "--tutorial",
            tutorial,
            "--features",
            features,
            "--compiler",
            Solutions.command(tutorial, "") + " | " + filter);
  }

  @Test
  void noTreeIsBlamedOnNeitherExerciseAlone() throws Exception {
    assertThat(compareFiltered(4, "sed /^[_P]/d", "literals,errors").out())
        .containsPattern("unclear .* 4.1 .*\n  unclear .* 4.2 ")
        .contains("(exercise 4.1 or 4.2): no tree is printed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "tr -d _ | a node is at the wrong depth",
        "sed 's/_//g; s/^Program$/PROGRAM/' | a node is at the wrong depth",
        "tr '\\n' ' ' | several nodes are printed on one line",
        "tr -d '\\n' | several nodes are printed on one line",
        "sed 's/Parameters$/P/; s/Parameter$/&s/; s/P$/Parameter/' | the tree has the right nodes, in other places"
      })
  void aMistakeThatMayBeInShowIsNotBlamedOnTheActions(String filter, String headline)
      throws Exception {
    assertThat(compareFiltered(4, filter, "literals").out())
        .contains("(exercise 4.1 or 4.2): " + headline)
        .doesNotContain("prints tokens");
  }

  @Test
  void aTokenWithoutItsLineEndIsOneSlipInItsOwnExercise() throws Exception {
    String filter = "awk '{ printf(/^IDENT/ ? \"%s\" : \"%s\\n\", $0) }'";
    assertThat(compareFiltered(1, filter, "default").out())
        .contains("Exercise 1.2 (identifiers): several tokens are printed on one line")
        .doesNotContain("is not printed", "are missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "THEN | 1.3 (keywords): an error message is printed on the line of a token",
        "Line | 1.6 (stray characters, with line and column): a token is printed on the line of an error"
      })
  void aTokenAndAMessageOnOneLineAreNotCalledMissing(String start, String headline)
      throws Exception {
    String filter = "awk '{ printf(/^" + start + "/ ? \"%s\" : \"%s\\n\", $0) }'";
    assertThat(compareFiltered(1, filter, "errors").out())
        .contains(headline)
        .doesNotContain("are missing");
  }

  @Test
  void aNumberThatHasOverflowedIsQuoted() throws Exception {
    assertThat(compareFiltered(1, "sed 's/NATURAL(7/NATURAL(-7/'", "literals").out())
        .contains("`NATURAL(7)` was expected, but `NATURAL(-7)` was printed");
  }

  @Test
  void aTypeThatANodeCannotHaveIsOnlyAWarning() throws Exception {
    Outcome outcome = compareFiltered(5, "sed 's/^Program$/& - integer/'", "literals");
    assertThat(outcome.out())
        .contains("Warning: `Program` is shown with the type integer")
        .doesNotContain("All is well");
    assertThat(outcome.status()).isZero();
  }

  @Test
  void swappedChildrenInTwoKindsOfNodeAreTwoCauses() throws Exception {
    String command =
        Solutions.command(4, "reversed-arguments")
            + " | sed '/_Integer$/{N;s/\\(.*\\)\\n\\(.*\\)/\\2\\n\\1/}'";
    assertThat(
            petitc()
                .run("compare", "--tutorial=4", "--features=literals,calls", "--compiler", command)
                .out())
        .contains("the children of `Parameter` are", "the children of `Arguments` are");
  }

  @ParameterizedTest
  @CsvSource({
    "%product, 0, All is well: every program passes on exercise 6.1",
    "%n, 1, the compiled program gives a wrong result",
    "product, 1, a name lacks its `%`"
  })
  void aHandWrittenModuleIsRun(String result, int status, String words) throws Exception {
    Tools.need("llc");
    Path module =
        Files.writeString(
            folder.resolve("my factorial.ll"),
            """
        declare i32 @_read(i32)
        declare i32 @_write(i32)
        define i32 @f(i32 %n) {
          %zero = icmp eq i32 %n, 0
          br i1 %zero, label %one, label %more
        one:
          ret i32 1
        more:
          %less = sub i32 %n, 1
          %rest = call i32 @f(i32 %less)
          %product = mul i32 %n, %rest
          ret i32 RESULT
        }
        define i32 @main() {
          %1 = call i32 @_read(i32 0)
          %2 = call i32 @f(i32 %1)
          call i32 @_write(i32 %2)
          ret i32 %2
        }
        """
                .replace("RESULT", result));
    Outcome outcome = petitc().run("compare", module);
    assertThat(outcome.out()).contains(words, " 6.1 ");
    assertThat(outcome.status()).isEqualTo(status);
  }

  @Test
  void aReportNeverShowsEqualValuesAsAFailure() throws Exception {
    String noStoreInElse = "sed '/^else/,/br label/{/store/d;}'";
    assertThat(compareFiltered(6, noStoreInElse, "if").out())
        .contains("Exercise 6.6")
        .doesNotContainPattern("expected: (.*)\n  actual:   \\1\n");
  }

  @Test
  void aModuleWithoutMainHasNoEmptyMessage() throws Exception {
    Tools.need("llc");
    Path module = Files.writeString(folder.resolve("a.ll"), "define i32 @f() {\n  ret i32 1\n}\n");
    assertThat(petitc().run("compare", module).out())
        .contains("the module has no function `@main`")
        .doesNotContain("message:");
  }

  @Test
  void aHeadlineNamesOnlyNodesThatWerePrinted() throws Exception {
    assertThat(compareFiltered(4, "sed -E 's/_(Add|Sub|Mul|Div)$/_Op/'", "arithmetic").out())
        .contains("the tree has Op where")
        .doesNotContain("has Add where", "has Sub where");
  }

  @Test
  void aHeadlineQuotesAWholeLineOfTheOutput() throws Exception {
    assertThat(compareFiltered(1, "sed 's/^IDENTIFIER(thenelse)$/THENELSE/'", "keywords").out())
        .contains("but `THENELSE` was printed");
  }

  @ParameterizedTest
  @CsvSource({"4, No errors", "1, Lexical errors: 0", "4, Finished with 0 errors"})
  void aBannerIsNoMessageAfterOtherText(int tutorial, String banner) throws Exception {
    String silent = "2>&1 | sed '/[Ll]ine [0-9]/d'";
    String command = Solutions.command(tutorial, "") + " " + silent + "; echo " + banner;
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial",
                    tutorial,
                    "--features=literals,errors",
                    "--compiler",
                    command)
                .out())
        .containsPattern("was accepted|no error message was found")
        .doesNotContain("follows other text");
  }

  @ParameterizedTest
  @CsvSource({"Line 1, follows other text on its line", "Line 77, an error's line is wrong"})
  void aMessageAfterOtherTextStillNeedsItsPosition(String line, String headline) throws Exception {
    String joined = "sed -z 's/unrecognized/odd/g; s/)\\nLine 1,/)" + line + ",/g'";
    assertThat(compareFiltered(1, joined, "literals,errors").out())
        .contains(headline)
        .doesNotContain("no error message was found");
  }

  @Test
  void aTypeCalledUndefinedIsNoMessage() throws Exception {
    assertThat(
            compareFiltered(5, "sed 's/^.*[Ll]ine [0-9].*/____Add - undefined/'", "literals,types")
                .out())
        .contains("was accepted")
        .doesNotContain("follows other text");
  }

  @Test
  void messagesWithShortPositionsAreFoundOnOneLine() throws Exception {
    String joined =
        "sed -E 's/^Line (.*), column ([0-9]*)/\\1:\\2/' | sed -zE 's/\\)\\n([0-9]+:)/)\\1/g'";
    assertThat(compareFiltered(1, joined, "literals,errors").out())
        .doesNotContain("no error message was found");
  }

  @Test
  void aMessageAfterANodeIsNotCalledMissing() throws Exception {
    assertThat(
            compareFiltered(4, "sed 's/^.*[Ee]rror.*/__Natural(1)syntax error/'", "literals,errors")
                .out())
        .contains("an error message follows other text on its line")
        .doesNotContain("was accepted");
  }

  @Test
  void anOwnProgramThatGoesBeyondTheTutorialIsSaidToDoSo() throws Exception {
    Path own =
        Files.writeString(
            folder.resolve("own.pt"),
            "f(integer n) = n\ng(integer n) = f(n)\nmain(integer i) = g(3)\n");
    assertThat(compare(6, "one-table", "--features=literals,parameters", own).out())
        .contains("it goes beyond tutorial 6, because it declares `n` in two places")
        .containsOnlyOnce("FAILED")
        .containsPattern("FAILED +0/1 +your own programs");
  }

  @Test
  void aLineBreakIsNotPutDownToTheActions() throws Exception {
    String firstLineOnly = "head -1 | " + Solutions.command(4, "");
    assertThat(petitc().run("compare", "--tutorial=4", "--compiler", firstLineOnly).out())
        .contains("Line breaks, which the lexer should skip", "passes without its line breaks")
        .doesNotContain("Exercise 4.1");
  }

  @Test
  void hangsNeverShortenTheLimitAndLeaveNoScore() throws Exception {
    String slow =
        "p=$(cat); case $p in *,*) exec sleep 1000 ;; '(7)') sleep 0.5 ;; esac; echo \"$p\" | "
            + Solutions.command(3, "");
    Outcome outcome =
        petitc()
            .run(
                "compare",
                "--tutorial=3",
                "--features=parentheses,lists",
                "--timeout=1",
                "--compiler",
                slow);
    assertThat(outcome.out())
        .containsPattern("ok .* 3.1 ")
        .contains("at the limit of 1 s", "There is no score")
        .doesNotContain("Score: ");
  }

  @Test
  void noRowIsOkWhileEveryValidProgramIsRejected() throws Exception {
    String rejectsAll = "tr '\\n' , | " + Solutions.command(5, "");
    assertThat(petitc().run("compare", "--tutorial=5", "--compiler", rejectsAll).out())
        .contains("Score: 0 ")
        .doesNotContain("  ok ");
  }

  @Test
  void allIsNotWellIfAProgramWasNotRun() throws Exception {
    Tools.need("llc");
    String endless =
        "f(integer n) = if n then f(n - 1) + f(n - 1) else 1\nmain(integer i) = f(40)\n";
    Path program = Files.writeString(folder.resolve("long.pt"), endless);
    assertThat(compare(6, "", "--features=literals", "--random=0", program).out())
        .contains("long.pt: not run", "some of yours were not run")
        .doesNotContain("All is well");
  }

  @Test
  void oneHangIsOneCause() throws Exception {
    String hangs =
        "p=$(cat); case $p in then|then[!a-z]*) exec sleep 1000 ;; esac; echo \"$p\" | "
            + Solutions.command(1, "");
    assertThat(
            petitc()
                .run(
                    "compare",
                    "--tutorial=1",
                    "--features=keywords,errors",
                    "--timeout=1",
                    "--compiler",
                    hangs)
                .out())
        .containsOnlyOnce("FAILED")
        .contains("Exercise 1.3");
  }

  @ParameterizedTest
  @CsvSource({"1, '\"s\"', has a string", "6, main(integer i) = 1 / i, ends with a run-time error"})
  void aProgramBeyondTheTutorialBlamesNoExercise(int tutorial, String text, String reason)
      throws Exception {
    Tools.need("llc");
    Path program = Files.writeString(folder.resolve("own.pt"), text + "\n");
    assertThat(compare(tutorial, "", "--features=literals", "--random=0", program).out())
        .contains("because it " + reason, "out of 100, with your own programs")
        .doesNotContain("Exercise ", "fix exercise");
  }

  @Test
  void aRootThatIsNotRecognisedIsShownAsItWasPrinted() throws Exception {
    assertThat(compareFiltered(4, "sed 's/^Program/Parsing: Program/'", "literals").out())
        .contains("printed:  Parsing: Program");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 6})
  void aResultOnStandardErrorIsNotCalledMissing(int tutorial) throws Exception {
    Tools.need("llc");
    assertThat(compareFiltered(tutorial, "cat >&2", "literals").out())
        .contains("the result is printed on standard error");
  }

  @Test
  void oneClassOfTokenOnStandardErrorIsOneCause() throws Exception {
    String filter =
        "while read -r x; do case $x in NAT*) echo $x >&2 ;; *) echo \"$x\" ;; esac; done";
    assertThat(compareFiltered(1, filter, "literals,keywords,punctuation").out())
        .contains("is printed on standard error")
        .doesNotContain("is not printed");
  }
}
