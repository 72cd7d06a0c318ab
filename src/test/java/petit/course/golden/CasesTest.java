package petit.course.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Solutions;
import petit.testing.Tools;

/** {@code petitc test}, with shell commands in the place of a compiler. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
  /** Each source is a script, which gets the compiler's option. */
  private static final String SHELL = "--compiler=sh -s --";

  private static final String ARGUMENT_PRINTER =
      """
      declare i32 @puts(i8*)
      define i32 @main(i32 %count, i8** %words) {
        %place = getelementptr i8*, i8** %words, i32 2
        %word = load i8*, i8** %place
        call i32 @puts(i8* %word)
        ret i32 139
      }
      """;

  @TempDir Path folder;

  private Cli cli = petitc().with("CI", "");

  /** One character is one byte. */
  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  private void add(String source, String text, String expected) throws IOException {
    write(source, text);
    write(source.replaceFirst("\\.\\w+$", ".out"), expected);
  }

  private Outcome test(Object... options) {
    Outcome outcome =
        cli.run(Stream.concat(Stream.of("test", folder), Stream.of(options)).toArray());
    return new Outcome(outcome.status(), outcome.out().replace(folder + "/", ""), outcome.err());
  }

  @Test
  void theFolderAndTheNameChooseTheOption() throws Exception {
    Map.of(
            "meta1/a b&c",
            "-l",
            "meta2/a",
            "-t",
            "meta3/more/a",
            "-s",
            "meta1/a_e1",
            "-e1",
            "meta3/a_e2",
            "-e2",
            "other/a_e1",
            "")
        .forEach(
            (name, option) ->
                assertThatNoException()
                    .isThrownBy(() -> add(name + ".java", "echo $1", option + "\n")));
    for (String litter : List.of("a.ll", "a.myout", "a.out_temp", "a", "a.java~", "alone.java")) {
      write("meta2/" + litter, "exit 1");
    }
    add("other/b.in", "echo b", "b\n");
    add("other/c.new", "echo c", "c\n");

    Outcome outcome = test(SHELL);

    assertThat(outcome.out())
        .contains("meta1: 2 / 2\n", "other: 3 / 3\n")
        .endsWith("Accepted: 8 / 8\n");
    assertThat(outcome.err()).contains("alone.java, which has no alone.out").hasLineCount(1);
    assertThat(outcome.status()).isZero();
  }

  @Test
  void eachVerdictHasALineAndAJunitFailure() throws Exception {
    add("bytes.c", "printf '\u00E7\\0'", "\u00E7\0");
    add("latin.c", "printf '\u00E7'", "\u00E3");
    add("space.c", "printf 'a \\r\\n'", "a\n");
    add("status.c", "echo a; exit 1 # <&>", "a\n");
    add("signal.c", "echo a; kill -SEGV $$ # the longest", "a\n");
    add("hangs.c", "exec sleep 1000", "");
    add("floods.c", "exec yes # without end", "y\n");
    Path report = folder.resolve("report.xml");

    Outcome outcome = test(SHELL, "--timeout=2", "--junit", report);

    assertThat(outcome.out())
        .containsSubsequence(
            "latin.c: wrong answer",
            "-\\xE3",
            "+\\xE7",
            "repeat:   petitc test --compiler 'sh -s --' --timeout 2 latin.c",
            "space.c: presentation error",
            "-a␊",
            "+a·␍␊")
        .contains(
            "status.c: runtime error",
            "signal.c: runtime error",
            "hangs.c: time limit exceeded",
            "floods.c: wrong answer")
        .endsWith("Accepted: 1 / 7\n");
    assertThat(outcome.status()).isOne();
    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(7);
    assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(6);
  }

  @Test
  void failuresAreGroupedByWhatDiffersFirstLargestGroupFirst() throws Exception {
    for (int i = 0; i < 30; i++) {
      add(i + ".c", "echo 'Id(" + "x".repeat(40 - i) + ") - undef'", "Id(y) - int\n");
    }
    add("odd.c", "echo a", "b\n");
    String out = test(SHELL).out();
    assertThat(out)
        .startsWith("30 cases fail in the same way. The smallest:\n29.c: wrong answer\n")
        .containsSubsequence("28.c", "and 27 more\n", "odd.c: wrong answer");
    assertThat(out.lines().filter(it -> it.contains("diff:"))).hasSize(2);
  }

  @Test
  void aMissingLastNewlineIsNamedOnce() throws Exception {
    for (String name : List.of("a", "b", "c")) {
      add(name + ".c", "echo " + name, name);
    }
    assertThat(test(SHELL).out())
        .containsOnlyOnce("do not end with a newline")
        .endsWith("Accepted: 0 / 3\n");
  }

  @Test
  void aWrongStatusSaysWhetherTheOutputIsRight() throws Exception {
    add("a.c", "echo a; exit 1", "a\n");
    add("b.c", "echo x; exit 1", "b\n");
    assertThat(test(SHELL).out())
        .containsSubsequence("a.c", "its output is right", "b.c", "its output differs too", "+x");
  }

  @Test
  void aDiffInventsNoLineAndIsWholeForANamedCase() throws Exception {
    String rows = IntStream.rangeClosed(1, 3000).mapToObj(i -> "row" + i + "\n").collect(joining());
    add("a.c", rows.replaceAll("row(2|2900)\n", ""), rows);
    assertThat(test("--compiler=cat").out()).contains("-row2\n").doesNotContain("+row", "row2900");
    assertThat(petitc().run("test", "--compiler=cat", folder.resolve("a.c")).out())
        .contains("-row2\n", "-row2900\n")
        .doesNotContain("+row");
  }

  @Test
  void eachStageHasOneTotal() throws Exception {
    add("meta1/a/a.uc", "", "");
    add("meta1/b/b.uc", "", "");
    assertThat(test(SHELL).out()).isEqualTo("meta1: 2 / 2\nAccepted: 2 / 2\n");
  }

  @Test
  void theReportSaysWhatChangedSinceTheLastRun(@TempDir Path cache) throws Exception {
    add("a.c", "echo x", "a\n");
    add("b.c", "echo b", "b\n");
    Cli cli = petitc().with("XDG_CACHE_HOME", cache);
    assertThat(cli.run("test", SHELL, folder).out()).doesNotContain("Since");
    write("a.c", "echo a");
    write("b.c", "echo x");
    assertThat(cli.run("test", SHELL, folder).out())
        .contains("1 more case passes, and 1 that passed now fails: " + folder.resolve("b.c"));
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @Test
  void updateLeavesAFileThatTwoCasesShare() throws Exception {
    add("a.c", "echo a", "old");
    write("b.c", "echo b");
    Files.createSymbolicLink(folder.resolve("b.out"), folder.resolve("a.out"));
    Outcome outcome = test(SHELL, "--update");
    assertThat(outcome.out()).contains("Did not update a.out").endsWith("Accepted: 0 / 2\n");
    assertThat(folder.resolve("a.out")).hasContent("old");
  }

  @Test
  void errorCasesThatPassWhenSortedGetARule() throws Exception {
    add("meta3/two_errors.go", "echo b$1; echo a", "a\nb\n");
    assertThat(test(SHELL).out()).contains("--rule 'meta3/*erro*=$COMPILER | sort'");
  }

  @Test
  void meta4SaysOnlyWhatLlvmAndTheLinkerSay(@TempDir Path kept) throws Exception {
    Tools.need("llc");
    add("meta4/space.c", ARGUMENT_PRINTER.replace("@main(", "@main ("), "");
    write("meta4/space.in", "one two");
    add("meta4/rejected.c", "Line 3, col 5: no\n", "12\n");
    add(
        "meta4/link.c",
        "declare i32 @nowhere()\ndefine i32 @main() {\n %1 = call i32 @nowhere()\n ret i32 0\n}\n",
        "");
    add(
        "meta4/foreign.c",
        "target triple = \"riscv64-unknown-linux-gnu\"\ndefine i32 @main() {\n ret i32 0\n}\n",
        "1\n");
    assertThat(test("--compiler=cat", "--keep", kept).out())
        .contains(
            "space.c: wrong answer",
            "with the arguments one two",
            "rejected.c: wrong answer",
            "a message in place of IR",
            "nowhere")
        .doesNotContain("io.c", "@_main")
        .endsWith("Accepted: 0 / 4\n");
    assertThat(petitc().run("test", "--compiler=cat", folder.resolve("meta4/foreign.c")).out())
        .contains("riscv64");
    assertThat(kept.resolve("meta4-space.c.actual")).hasContent("two");
    assertThat(kept.resolve("meta4-space.c.ll")).content().contains("@main (");
  }

  @Test
  void aProcessThatIsLeftBehindIsEnded() throws Exception {
    Path pid = folder.resolve("pid");
    add("a.c", "sleep 1000 & echo $! >'" + pid + "'", "");

    assertThat(test(SHELL).status()).isZero();
    long child = Long.parseLong(Files.readString(pid).strip());
    Processes.await(() -> ProcessHandle.of(child).flatMap(it -> it.info().command()).isEmpty());
  }

  @Test
  void aRuleReplacesTheCommand() throws Exception {
    add("meta3/errors.go", "echo b$1; echo a", "a\nb\n");
    add("meta3/other.go", "echo b$1; echo a", "b-s\na\n");

    for (String compiler : List.of(SHELL, "--compiler='sh' -s --")) {
      assertThat(test(compiler, "--rule", "meta3/*erro*=$COMPILER | sort").out())
          .endsWith("2 / 2\n");
    }
    assertThat(test(SHELL, "--rule=none=true").err()).contains("no case matches");
    assertThat(test(SHELL, "--rule=[=true").status()).isEqualTo(2);
  }

  @Test
  void updateStoresOnlyTheOutputsOfCleanRuns() throws Exception {
    add("differs.c", "printf '\u00E7'", "old");
    add("same.c", "printf same", "same");
    add("crashes.c", "echo new; kill -SEGV $$", "old");
    add("fails.c", "echo new; exit 1", "old");
    add("hangs.c", "echo new; exec sleep 1000", "old");
    Path fresh = write("fresh.c", "");

    Outcome outcome = test(SHELL, fresh, "--update", "--timeout=2");

    assertThat(outcome.out().lines().filter(it -> it.startsWith("Updated")))
        .containsExactly("Updated differs.out", "Updated fresh.out");
    assertThat(folder.resolve("differs.out")).hasBinaryContent(new byte[] {(byte) 0xE7});
    assertThat(Stream.of("crashes", "fails", "hangs"))
        .allSatisfy(it -> assertThat(folder.resolve(it + ".out")).hasContent("old"));
    assertThat(outcome.status()).isOne();
  }

  @Test
  void inMeta4TheIrIsRun() throws Exception {
    Tools.need("llc");
    add("meta4/words.c", ARGUMENT_PRINTER, "$HOME;*\n");
    write("meta4/words.in", "one\r\n$HOME;* three\r\n");
    add("meta4/latin.c", ARGUMENT_PRINTER, "\u00E71\n");
    write("meta4/latin.in", "one \u00E71");
    add("meta4/column.c", "Line 1, col 3\n", "Line 1, col 2\n");
    add("meta4/crash.c", "define i32 @main() {\n store i32 0, i32* null\n ret i32 0\n}\n", "");
    add("meta4/invalid.c", "define i32 @main() {\n ret i32 %-1\n}\n", "");
    add("meta4/library.c", "define i32 @f() {\n ret i32 0\n}\n", "");
    add("meta4/message.c", "Line 1: syntax error\n", "Line 1: syntax error\n");

    assertThat(test("--compiler=cat").out())
        .contains(
            "crash.c: runtime error",
            "invalid.c: invalid IR",
            "-->  ret i32 %-1",
            "name it in PETITC_")
        .contains("column.c: wrong answer")
        .endsWith("Accepted: 4 / 7\n");
    Outcome without = petitc().withoutTools().run("test", "--compiler=cat", folder);
    assertThat(without.status()).isEqualTo(3);
    assertThat(without.err()).contains("install LLVM");
  }

  @Test
  void aPetitProgramIsRunWithItsInput() throws Exception {
    Tools.need("llc");
    add("echo.pt", "main(integer i) = write(read(0))\n", "139\n");
    write("echo.in", "139");
    assertThat(test().out()).endsWith("Accepted: 1 / 1\n");
    assertThat(test("--compiler", Solutions.command(6, "")).out()).endsWith("Accepted: 1 / 1\n");

    add("typo.pt", "main(integer i) = j\n", "");
    add("zero.pt", "main(integer i) = write(1 / i)\n", "1\n");
    assertThat(test("--update").out())
        .contains(
            "typo.pt: compile error",
            "undeclared variable",
            "zero.pt: runtime error",
            "division by zero")
        .doesNotContain("Updated");
  }

  @Test
  void unclearCasesAreRefused() throws Exception {
    assertRefused(test(SHELL), 2, "found no cases");
    Path source = write("a.c", "");
    assertRefused(petitc().run("test", SHELL, source), 2, "has no " + folder.resolve("a.out"));
    write("a.out", "");
    assertRefused(test("--compiler=./no-such-compiler"), 3, "cannot run the compiler");
    assertRefused(test(SHELL, "--sanitize"), 2, "--sanitize needs");
    assertRefused(test(SHELL, "--junit", folder.resolve("a.out")), 2, "is also an input");
    assertRefused(test(SHELL, "nowhere"), 3, "cannot read nowhere: no such file");
    write("a.java", "");
    assertRefused(test(SHELL), 2, "a.java are both sources");
  }

  private static void assertRefused(Outcome outcome, int status, String message) {
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(status);
  }

  @Test
  void aPipeDoesNotHideACrash() throws Exception {
    add("a.c", "echo new; kill -SEGV $$", "old");
    assertThat(test(SHELL, "--update", "--rule=*=$COMPILER | sort").out())
        .contains("a.c: runtime error", "SIGSEGV", "ran:      sh -s -- | sort");
    assertThat(folder.resolve("a.out")).hasContent("old");
    assertRefused(test(SHELL, "--rule=*= | sort"), 2, "single quotes");
  }

  @Test
  void oneOddCaseCostsOnlyItself() throws Exception {
    add("a.c", "echo oops >&2; exit 127", "");
    add("b.c", "printf 'a b'", "a\u00C2\u00A0b");
    add(
        "c.c",
        "echo " + "x".repeat(200) + "A" + "x".repeat(200),
        "x".repeat(200) + "B" + "x".repeat(200) + "\n");
    add("program.c", "", "\u007FELF");
    folder.resolve("program.out").toFile().setExecutable(true);
    assertThat(test(SHELL).out())
        .contains("a.c: runtime error", "-a<U+00A0>b", "xAx", "xBx")
        .endsWith("Accepted: 0 / 3\n");
  }

  @Test
  void afterManyHangsTheRestOfAStageIsNotRunAndThereIsNoScore() throws Exception {
    for (int i = 10; i < 40; i++) {
      add("meta1/" + i + ".c", "exec sleep 1000", "");
    }
    add("meta2/a.c", "", "");
    Path report = folder.resolve("report.xml");
    Outcome outcome = test(SHELL, "--timeout=1", "--jobs=12", "--junit", report);
    assertThat(outcome.out())
        .contains("meta2: 1 / 1", "this is not a score", "cases were not run, because 12");
    assertThat(outcome.status()).isOne();
    assertThat(report).content().contains("<skipped");
  }

  @Test
  void aShortDiffShowsWhatWasPrinted() throws Exception {
    String tree = IntStream.range(0, 40).mapToObj(i -> "..Leaf(" + i + ")\n").collect(joining());
    add("a.c", "echo cannot parse", tree);
    add("b.c", "", "Root\n" + tree);
    assertThat(test(SHELL).out()).contains("+cannot parse", "(nothing was printed)");
  }

  @Test
  void aRunThatCannotStartReplacesTheOldReport() throws Exception {
    add("a.c", "", "");
    Path report = folder.resolve("report.xml");
    test(SHELL, "--junit", report);
    assertThat(report).content().contains("failures=\"0\"");
    Files.delete(folder.resolve("a.c"));
    assertThat(test(SHELL, "--junit", report).status()).isEqualTo(2);
    assertThat(report).content().contains("failures=\"1\"", "found no cases");
  }

  @Test
  void aLongMissingBlockAddsNoLineToTheDiff() throws Exception {
    add(
        "a.c",
        "echo 1; seq 502 999; echo end",
        IntStream.rangeClosed(1, 1000).mapToObj(it -> it + "\n").collect(Collectors.joining()));
    assertThat(test(SHELL).out()).contains("-2").doesNotContain("+502");
  }

  @Test
  void oneWrongWordInSeveralMessagesIsOneGroup() throws Exception {
    add("a.c", "echo Line 1, col 2: illegal character", "Line 1, column 2: illegal character\n");
    add(
        "b.c",
        "echo Line 3, col 4: unterminated comment",
        "Line 3, column 4: unterminated comment\n");
    assertThat(test(SHELL).out()).startsWith("2 cases fail in the same way");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPetitProgramMayExpectErrorsStatusesAndSeveralInputs(boolean hasLlvm) throws Exception {
    cli = hasLlvm ? cli : petitc().withoutTools();
    add("div.pt", "main(integer i) = write(1) + 6 / read(0)\n", "1\n");
    write("div.in", "2");
    write("div.status", "3\n");
    write("div.zero.in", "0");
    write("div.zero.err", "div.pt:1:32: runtime error: division by zero\n");
    write("typo.pt", "main(integer i) = j\n");
    write("typo.err", "typo.pt:1:19: error: undeclared variable `j` [undeclared-variable]\n");
    assertThat(test().out()).endsWith("Accepted: 3 / 3\n");

    write("div.status", "4\n");
    write("div.zero.in", "1");
    write("typo.pt", "main(integer i) = k\n");
    assertThat(test().out())
        .contains("exit status differs", "did not fail", "the error differs")
        .endsWith("Accepted: 0 / 3\n");
    assertThat(test("--update").out()).endsWith("Accepted: 2 / 3\n");
    assertThat(folder.resolve("div.status")).hasContent("3");
    assertThat(folder.resolve("typo.err")).content().contains("`k`");
    assertThat(folder.resolve("div.zero.err")).content().contains("division by zero");
    assertThat(folder.resolve("typo.out")).doesNotExist();
  }

  @Test
  void aRunTimeErrorAfterTheRightOutputFails() throws Exception {
    add("a.pt", "main(integer i) = write(1) + 1 / i\n", "1\n");
    add("b.pt", "main(integer i) = write(1) + 70\n", "1\n");
    assertThat(test().out())
        .contains("a.pt: runtime error", "division by zero")
        .endsWith("Accepted: 1 / 2\n");
  }

  @Test
  void sourcesWithoutAGoldenFileGetOneWarningAndFailInCi() throws Exception {
    for (int i = 0; i < 30; i++) {
      write(i + ".pt", "main(integer i) = 0\n");
    }
    assertRefused(test("--update"), 2, "to make one, name its source: petitc test --update");
    add("old.pt", "main(integer i) = 0\n", "");
    Path report = folder.resolve("report.xml");
    Outcome atHome = test("--junit", report);
    assertThat(atHome.err()).contains("and 27 more").hasLineCount(1);
    assertThat(atHome.out()).contains("30 cases were not run").endsWith("Accepted: 1 / 1\n");
    assertThat(atHome.status()).isZero();
    assertThat(report).content().contains("skipped=\"30\"");
    cli = cli.with("CI", "true");
    assertThat(test("--junit", report).status()).isOne();
    assertThat(report).content().contains("failures=\"30\"");
  }

  @Test
  void updateEmptiesAFileOnlyForACaseThatIsNamed() throws Exception {
    add("a.c", "", "a\n");
    add("b.c", "", "b\n");
    Outcome outcome = test(SHELL, "--update", folder.resolve("b.c"));
    assertThat(outcome.out())
        .contains("Did not update a.out", "Updated b.out")
        .endsWith("Accepted: 1 / 2\n");
    assertThat(folder.resolve("a.out")).hasContent("a");
    assertThat(folder.resolve("b.out")).isEmptyFile();
  }

  @Test
  void aGoldenFileGivesTheSameVerdictHoweverItWasSaved() throws Exception {
    add("crlf.c", "echo a; echo b", "a\r\nb\r\n");
    add("mark.c", "echo a", "\u00EF\u00BB\u00BFa\n");
    add("powershell.c", "echo a", "\u00FF\u00FEa\0\r\0\n\0");
    add("mixed.c", "printf 'a\\r\\nb\\n'", "a\r\nb\n");
    add("prints-cr.c", "printf 'a\\r\\n'", "a\r\n");
    assertThat(test(SHELL).out())
        .startsWith("prints-cr.c: presentation error")
        .endsWith("Accepted: 4 / 5\n");
    add("petit/a.pt", "main(integer i) = write(1) + write(2)\n", "1\r\n2");
    assertThat(cli.run("test", folder.resolve("petit")).status()).isZero();
  }

  @Test
  void aStageThatPrintsNothingGetsOneLine() throws Exception {
    add("meta1/a.c", "echo x", "a\n");
    add("Meta 3/a.c", "", "a\n");
    add("Meta 3/b.c", "", "Program\n");
    for (String expectsNothing : List.of("c", "d", "e")) {
      add("Meta 3/" + expectsNothing + ".c", "", "");
    }
    assertThat(test(SHELL).out())
        .startsWith("meta1/a.c: wrong answer")
        .contains("Meta 3: your compiler prints nothing with -s in 2 cases (3 / 5)\n")
        .containsOnlyOnce("Meta 3");
  }

  @Test
  void aRefusedReportLeavesAnEmptyInputAlone() throws Exception {
    add("a.c", "", "");
    assertRefused(test(SHELL, "--junit", folder.resolve("a.out")), 2, "a.out");
    assertThat(folder.resolve("a.out")).isEmptyFile();
  }

  @Test
  void anUpdateMakesEveryFileThatANamedCaseNeeds() throws Exception {
    Path program = write("a.pt", "main(integer i) = write(7) * 0\n");
    write("a.status", "0\n");
    assertThat(cli.run("test", "--update", program).status()).isZero();
    assertThat(folder.resolve("a.out")).hasContent("7\n");
  }

  @Test
  void anUpdateMakesTheFileOfANewErrorCase() throws Exception {
    Tools.need("llc");
    Path source = write("meta4/a.java", "echo 'Line 1, col 1: syntax error'");
    assertThat(cli.run("test", SHELL, "--update", source).status()).isZero();
    assertThat(folder.resolve("meta4/a.out")).hasContent("Line 1, col 1: syntax error\n");
  }

  @Test
  void anUpdateAcceptsOnlyWhatPassesAfterwards() throws Exception {
    add("a.c", "printf 'x\\r\\n'", "y\n");
    assertThat(test(SHELL, "--update").status()).isOne();
    assertThat(folder.resolve("a.out")).hasContent("y\n");
  }

  @Test
  void theOutputOfAHangIsKept() throws Exception {
    add("meta1/a.c", "echo x; sleep 100", "x\n");
    test(SHELL, "--timeout=1", "--keep", folder.resolve("kept"));
    assertThat(folder.resolve("kept/meta1-a.c.actual")).hasContent("x\n");
  }

  @Test
  void aPetitProgramDoesNotHideAnotherSource() throws Exception {
    add("a.pt", "main(integer i) = write(1)\n", "1\n");
    write("a.java", "");
    assertRefused(test(), 2, "a.java are both sources");
  }

  @ParameterizedTest
  @CsvSource({"old/a.java, new/b.java", "old/a.c, new/b.c", "meta1/a.txt, meta2/b.txt"})
  void aFolderWithNoGoldenFileAtAllFailsInCi(String old, String lone) throws Exception {
    add(old, "a", "a");
    write(lone, "b");
    write(lone.replaceFirst("b\\..*", "Makefile"), "check:\n");
    cli = cli.with("CI", "true");
    Path report = folder.resolve("report.xml");
    Outcome outcome = test("--rule=*=cat", "--junit", report);
    assertThat(outcome.err()).contains(lone + ", which has no b.out");
    assertThat(outcome.status()).isOne();
    assertThat(report).content().contains(lone, "failures=\"1\"");
  }

  @Test
  void theFilesOfACompilerAreNotCasesWithoutAGoldenFile() throws Exception {
    add("a.c", "a", "a");
    write("ast.h", "");
    write("ast.c", "#include \"ast.h\"\n");
    write("src/uccompiler.l", "");
    write("src/helpers.c", "int depth;\n");
    write("lib/io.c", "#include <stdio.h>\n");
    write("meta1/src/tree.c", "#include <stdio.h>\n");
    write("tools/Report.java", "");
    cli = cli.with("CI", "true");
    assertThat(test("--compiler=cat").err()).isEmpty();
    write("b.c", "b");
    assertThat(test("--compiler=cat").err()).contains("b.c, which has no b.out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<testsuites failures='0'/>"})
  void aRunThatCannotStartReplacesWhateverTheReportFileHeld(String old) throws Exception {
    add("a.c", "", "");
    Path report = write("report.xml", old);
    assertThat(test("--compiler=./no-such-compiler", "--junit", report).status()).isEqualTo(3);
    assertThat(report).content().contains("failures=\"1\"", "cannot run the compiler");
  }

  @Test
  void aBadOptionReplacesTheOldReport() throws Exception {
    add("a.c", "", "");
    Path report = folder.resolve("report.xml");
    test(SHELL, "--junit", report);
    assertThat(test(SHELL, "--timeout=soon", "--junit", report).status()).isEqualTo(2);
    assertThat(report).content().contains("failures=\"1\"", "--timeout");
  }

  @Test
  void aLargeModuleAndTheStartOfAFloodAreKept() throws Exception {
    Tools.need("llc");
    add("meta1/a.c", "exec yes", "");
    add("meta4/b.c", "echo 'define oops'; yes '; padding' | head -200000", "");
    test(SHELL, "--keep", folder.resolve("kept"));
    assertThat(folder.resolve("kept/meta1-a.c.actual")).content().startsWith("y\ny\n");
    assertThat(folder.resolve("kept/meta4-b.c.ll")).content().hasLineCount(200_001);
  }

  @Test
  void aProgramMayHaveOnlyNamedCases() throws Exception {
    write("a.pt", "main(integer i) = write(read(0))\n");
    add("a.1.in", "1", "1\n");
    add("a.2.in", "2", "2\n");
    cli = cli.with("CI", "true");
    assertThat(test()).isEqualTo(Outcome.success(folder + ": 2 / 2\nAccepted: 2 / 2\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "gone.out, gone.out",
    "gone.status, gone.status",
    "gone.in gone.out, gone.out",
    "more/gone.err, more/gone.err",
    "meta4/f.java meta4/b.in meta4/b.out, meta4/b.out",
    "meta4/f.java meta4/f.2.in meta4/f.2.out, meta4/f.2.out"
  })
  void aGoldenFileWithoutItsSourceFailsInCi(String files, String reported) throws Exception {
    add("a.pt", "main(integer i) = 0\n", "");
    for (String name : files.split(" ", -1)) {
      write(name, "");
    }
    Outcome atHome = test();
    assertThat(atHome.err()).contains(reported + ", which has no source file");
    assertThat(atHome.status()).isZero();
    cli = cli.with("CI", "true");
    Path report = folder.resolve("report.xml");
    assertThat(test("--junit", report).status()).isOne();
    assertThat(report).content().contains(reported, "there is no source file");
  }

  @Test
  void aCaseWhoseNameIsNotInUtf8FailsInCi() throws Exception {
    add("a.c", "", "");
    Processes.check(
        "sh", "-c", "cd \"$0\" && name=$(printf 'a\\347') && touch $name.c $name.out", folder);
    cli = cli.with("CI", "true");
    assertThat(test(SHELL).out())
        .contains("the name is not in UTF-8")
        .endsWith("Accepted: 1 / 2\n");
  }

  @Test
  void foldersWithOnlyMissingGoldenFilesGetNoRows() throws Exception {
    add("a/a.java", "", "");
    for (int i = 0; i < 30; i++) {
      write(i + "/b.java", "");
    }
    assertThat(test(SHELL).out()).hasLineCount(3);
  }

  @Test
  void anUnwrittenStageGetsOneLineEvenIfItPrintsEarlierErrors() throws Exception {
    add("meta2/real.c", "echo x", "Program\n");
    for (String name : List.of("a", "b")) {
      add("meta3/" + name + ".c", "", "Table " + name + "\n");
      add("meta3/wrong-" + name + ".c", "echo Line 1: lexical", "Line 1: semantic\n");
    }
    for (String name : List.of("c", "d", "e")) {
      add("meta3/" + name + ".c", "echo Line 1: syntax", "Line 1: syntax\n");
    }
    assertThat(test(SHELL).out())
        .startsWith("meta2/real.c: wrong answer")
        .containsOnlyOnce("meta3")
        .contains("meta3: your compiler prints nothing with -s in 2 cases (3 / 7); test it alone");
    assertThat(cli.run("test", SHELL, folder.resolve("meta3")).out())
        .contains("wrong-a.c: wrong answer")
        .doesNotContain("nothing was printed");
  }

  @Test
  void updateLeavesTheFilesOfAnUnwrittenStage() throws Exception {
    add("meta2/a.c", "", "Program\n");
    add("meta2/b.c", "echo Line 1: lexical", "Line 1: lexical\nLine 2: syntax\n");
    assertThat(test(SHELL, "--update").out()).contains("most cases of that stage print nothing");
    assertThat(folder.resolve("meta2/b.out")).content().hasLineCount(2);
  }

  @Test
  void theStatusOfAStudentsCompilerIsComparedAsItIs() throws Exception {
    Tools.need("llc");
    write("a.pt", "echo wrong");
    write("a.err", "wrong\n");
    write("a.status", "1\n");
    add("b.pt", "echo 1", "1\n");
    write("b.status", "99\n");
    assertThat(test(SHELL).out())
        .contains("exit status differs", "+0")
        .endsWith("Accepted: 0 / 2\n");
  }

  @Test
  void theLastRunOfACaseWithOnlyAStatusIsRemembered(@TempDir Path cache) throws Exception {
    cli = cli.with("XDG_CACHE_HOME", cache);
    write("a.pt", "main(integer i) = 3\n");
    write("a.status", "3\n");
    test();
    write("a.status", "4\n");
    assertThat(test().out()).contains("1 that passed now fails");
  }

  @Test
  void aPetitProgramElsewhereDoesNotTurnSourcesIntoInputs() throws Exception {
    add("tests/a.in", "echo 1", "2\n");
    write("examples/f.pt", "main(integer i) = 0\n");
    assertThat(test(SHELL).out()).endsWith("Accepted: 0 / 1\n");
  }

  @Test
  void aStageInTwoFoldersShowsItsFailuresWhenItIsTestedAlone() throws Exception {
    add("mine/meta3/a.c", "echo a", "a\n");
    add("tests/meta3/a.c", "", "a\n");
    add("tests/meta3/b.c", "", "b\n");
    add("tests/meta3/c.c", "echo x", "c\n");
    assertThat(test(SHELL).out()).contains("c.c: wrong answer").doesNotContain("test it alone");
  }
}
