package petit.course.golden;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Tools;

/** {@code petitc test} with no options, in a project's folder, with real flex and cc. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class ProjectTest {
  private static final String LEXER =
      """
      %option noyywrap
      %{
      int *depth;
      %}
      %%
      open\\n    depth = malloc(sizeof *depth);
      close\\n   depth = NULL;
      use\\n     *depth = 1;
      beyond\\n  depth[1] = 1;
      .*\\n      ;
      %%
      int main(int count, char **words) { yylex(); puts(words[1]); return 0; }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeAProject() throws IOException {
    for (String tool : List.of("flex", "cc", "make")) {
      Tools.need(tool);
    }
    Files.writeString(folder.resolve("my.l"), LEXER);
    Files.createDirectories(folder.resolve("tests/meta1"));
    add("fine", "open\nuse\n");
  }

  private void add(String name, String text) throws IOException {
    Files.writeString(folder.resolve("tests/meta1/" + name + ".go"), text);
    Files.writeString(folder.resolve("tests/meta1/" + name + ".out"), "-l\n");
  }

  private ProcessBuilder command(String... options) {
    List<String> words = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
    words.add("test");
    words.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().remove("CI");
    return builder;
  }

  private Outcome test(String... options) throws Exception {
    return Processes.run("", command(options));
  }

  @Test
  void aMakefileMayFailAfterItHasMadeTheCompiler() throws Exception {
    Files.writeString(
        folder.resolve("Makefile"),
        "all:\n\tflex my.l\n\tcc -o my lex.yy.c\n\tno-such-zip my.zip\n");

    assertThat(test())
        .isEqualTo(
            Outcome.success(
                "Built with `make -B`, though a later step of it failed. Testing `./my`.\n\ntests/meta1: 1 / 1\nAccepted: 1 / 1\n"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Makefile", "my.l", "tests");

    Files.writeString(folder.resolve("my.l"), LEXER.replace("NULL", "oops"));
    Outcome broken = test();
    assertThat(broken.err()).contains("the build failed", "my.l:7", "oops");
    assertThat(broken.status()).isEqualTo(3);
  }

  @Test
  void aCrashHasItsLineAndASmallInput() throws Exception {
    add(
        "long",
        "open\n" + "filler\n".repeat(200) + "use\nclose\n" + "filler\n".repeat(200) + "use\n");
    add("longer", "filler\n".repeat(500) + "use\n");

    assertThat(test().out())
        .contains(
            "2 cases fail in the same way",
            "long.go: runtime error at my.l:8\n",
            "my.l:8, in yylex: a NULL pointer is used")
        .contains(
            "shrunk to: use\n  ran:      ./compiler -l\n  repeat:   petitc test tests/meta1/long.go\n")
        .contains("longer.go: runtime error at my.l:8\n\n");
  }

  @Test
  void sanitizeFindsAnErrorInACaseThatPasses() throws Exception {
    add("quiet", "filler\nopen\nfiller\nbeyond\n");
    assertThat(test().status()).isZero();

    Outcome outcome = test("--sanitize");
    assertThat(outcome.out())
        .contains("quiet.go: accepted, but a memory error at my.l:9", "used past its end")
        .containsPattern("shrunk to: open\n +beyond\n")
        .endsWith("Accepted: 2 / 2\n");
    assertThat(outcome.status()).isOne();
  }

  @Test
  void watchRunsAgainWhenACaseIsAdded(@TempDir Path elsewhere) throws Exception {
    Path log = elsewhere.resolve("log");
    Process watcher =
        command("--watch").redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      Processes.await(() -> !watcher.isAlive() || Files.readString(log).contains("Watching"));
      add("second", "");
      Processes.await(() -> !watcher.isAlive() || Files.readString(log).contains("Accepted: 2"));
      assertThat(log).content().containsSubsequence("Accepted: 1 / 1", "Accepted: 2 / 2");
    } finally {
      watcher.destroy();
    }
  }

  @Test
  void aHelperIsNotTakenForTheCompiler() throws Exception {
    Files.writeString(
        folder.resolve("Makefile"), "all: helper missing\nhelper:\n\tcp /bin/true helper\n");
    Outcome outcome = test();
    assertThat(outcome.err()).contains("the build failed", "missing");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void aGivenBuildIsAlwaysRun() throws Exception {
    assertThat(test("--build=flex my.l && cc -o my lex.yy.c", "--rule=*=PATH=. my -l").status())
        .isZero();
  }

  @Test
  void theOptionIsTheSameFromAnyFolder() throws Exception {
    Path below = Files.createDirectories(folder.resolve("tests/meta1/a/b"));
    Files.writeString(below.resolve("c.go"), "");
    Files.writeString(below.resolve("c.out"), "-l\n");
    Files.writeString(below.resolve("lone.java"), "");
    Outcome outcome =
        Processes.run("", command("--compiler=echo").directory(below.getParent().toFile()));
    assertThat(outcome.out()).endsWith("Accepted: 1 / 1\n");
    assertThat(outcome.err()).contains("lone.java, which has no lone.out");
  }

  @Test
  void aChildThatACProgramLeavesBehindIsEnded(@TempDir Path elsewhere) throws Exception {
    Path pid = elsewhere.resolve("pid");
    String forks =
        "int child = fork(); if (!child) pause(); fprintf(fopen(\""
            + pid
            + "\", \"w\"), \"%d\", child);";
    Files.writeString(folder.resolve("my.l"), LEXER.replace("yylex();", forks));
    assertThat(test().status()).isZero();
    long child = Long.parseLong(Files.readString(pid));
    Processes.await(() -> ProcessHandle.of(child).flatMap(it -> it.info().command()).isEmpty());
  }

  @Test
  void sanitizeSaysWhenItCouldNotCheck() throws Exception {
    add("quiet", "open\nbeyond\n");
    Files.writeString(
        folder.resolve("Makefile"),
        "all:\n\tflex my.l\n\t" + Tools.need("cc") + " -o my lex.yy.c\n");
    Outcome outcome = test("--sanitize");
    assertThat(outcome.err()).contains("did not run", "by its path");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void sanitizeWorksBehindAWrapperWithAVersionInItsName(@TempDir Path tools) throws Exception {
    add("quiet", "open\nbeyond\n");
    // As ccache does, it runs the first `cc` on the PATH.
    assertThat(
            Files.writeString(tools.resolve("gcc-99"), "#!/bin/sh\nexec cc \"$@\"\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    Files.writeString(folder.resolve("Makefile"), "all:\n\tflex my.l\n\tgcc-99 -o my lex.yy.c\n");
    ProcessBuilder command = command("--sanitize");
    command.environment().merge("PATH", tools + ":", (old, added) -> added + old);
    command.environment().put("MAKEFLAGS", "-n");
    assertThat(Processes.run("", command).out()).contains("a memory error at my.l:9");
  }

  @Test
  void leaksNamesTheLineThatAllocated() throws Exception {
    Outcome leaky = test("--leaks");
    assertThat(leaky.out()).contains("accepted, but memory that is never freed, from my.l:6");
    assertThat(leaky.status()).isOne();
    Files.writeString(folder.resolve("my.l"), LEXER.replace("yylex();", "yylex(); free(depth);"));
    assertThat(test("--leaks").status()).isZero();
  }

  @Test
  void anotherBuildIsTriedIfTheMakefileMakesNoCompiler() throws Exception {
    Files.writeString(folder.resolve("Makefile"), "clean:\n\trm -f my\n");
    Files.writeString(folder.resolve("my.l"), "%option outfile=\"scan.c\"\n" + LEXER);
    assertThat(test().out())
        .contains("cc -o compiler scan.c", "because `make -B` made no compiler", "1 / 1");
    Files.writeString(folder.resolve("compile.sh"), "flex my.l; cc -o my scan.c\n");
    assertThat(test().out()).startsWith("Built with `./compile.sh`, because");
  }

  @Test
  void casesAreFoundBesideTheSourcesInARepository() throws Exception {
    Path sources = Files.createDirectory(folder.resolve("src"));
    Files.move(folder.resolve("my.l"), sources.resolve("my.l"));
    assertThat(Processes.run("", command().directory(sources.toFile())).status()).isEqualTo(2);
    Files.createDirectory(folder.resolve(".git"));
    assertThat(Processes.run("", command().directory(sources.toFile())).out())
        .contains("../tests/meta1: 1 / 1");
    Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("my.l"), "%%\n");
    Outcome unclear = test();
    assertThat(unclear.err()).contains("several compilers", "\n  old\n  src");
    assertThat(unclear.status()).isEqualTo(2);
  }

  @Test
  void theArchiveIsTestedAndNotTheFolder() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("my.zip")))) {
      zip.putNextEntry(new ZipEntry("work/my.l"));
      zip.write(LEXER.replace("words[1]", "\"old\"").getBytes(UTF_8));
    }
    Outcome outcome = test("my.zip");
    assertThat(outcome.out())
        .contains("Built my.zip with", "+old", "repeat:   petitc test my.zip tests/");
    assertThat(outcome.err()).contains("has folders (work)", "its my.l is another version");
  }

  @Test
  void watchSeesAnIncludedFileAndALinkedFolder(@TempDir Path elsewhere) throws Exception {
    Path log = elsewhere.resolve("log");
    Path linked = Files.createDirectory(elsewhere.resolve("more"));
    Files.createSymbolicLink(folder.resolve("more"), linked);
    Files.writeString(folder.resolve("word.inc"), "#define WORD words[1]\n");
    Files.writeString(
        folder.resolve("my.l"),
        LEXER
            .replace("words[1]", "WORD")
            .replace("int *depth;", "#include \"word.inc\"\nint *depth;")
            .replace("puts(WORD)", "puts(count > 1 ? WORD : \"\")"));
    Process watcher =
        command("--watch").redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      Processes.await(() -> !watcher.isAlive() || Files.readString(log).contains("Watching"));
      Files.writeString(folder.resolve("word.inc"), "#define WORD \"other\"\n");
      Processes.await(
          () -> !watcher.isAlive() || Files.readString(log).contains("Accepted: 0 / 1"));
      Files.writeString(linked.resolve("a.out"), "\n");
      Files.writeString(linked.resolve("a.go"), "");
      Processes.await(
          () -> !watcher.isAlive() || Files.readString(log).contains("Accepted: 1 / 2"));
      assertThat(watcher.isAlive()).isTrue();
    } finally {
      watcher.destroy();
    }
  }

  @Test
  void aStrippedBuildStillNamesTheLineOfALeakInALibraryCall() throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER
            .replace("malloc(sizeof *depth)", "0; fopen(\"/dev/null\", \"r\")")
            .replace("*depth = 1", ""));
    Files.writeString(
        folder.resolve("Makefile"), "all:\n\tflex my.l\n\tcc -s -o my lex.yy.c\n\tstrip my\n");
    Files.writeString(folder.resolve("unused.sh"), Tools.need("cc") + " x.c\n");
    assertThat(test("--leaks").out()).contains("never freed, from my.l:6");
  }

  @Test
  void sanitizeSeesAReportThatARuleRedirects() throws Exception {
    add("quiet", "open\nbeyond\n");
    assertThat(test("--sanitize", "--rule=*=$COMPILER -l 2>&1").out())
        .contains("a memory error at my.l:9");
  }

  @Test
  void aFolderThatDoesNotBuildMayHaveItsSourcesInSrc() throws Exception {
    Files.move(
        folder.resolve("my.l"), Files.createDirectories(folder.resolve("src")).resolve("my.l"));
    Files.writeString(folder.resolve("part.y"), "not a grammar");
    assertThat(test().out()).contains("Built the folder src", "1 / 1");
  }

  @Test
  void theProjectsLexerIsPreferredAndANamedOneWins() throws Exception {
    Files.move(folder.resolve("my.l"), folder.resolve("jucompiler.l"));
    Files.writeString(folder.resolve("lexer.l"), "%%\n");
    assertThat(test().out()).contains("flex jucompiler.l", "Accepted: 1 / 1");
    assertThat(test("lexer.l").out())
        .contains("flex lexer.l", "repeat:   petitc test lexer.l ", "Accepted: 0 / 1");
  }

  @Test
  void fromSrcTheMakefileAboveIsUsed() throws Exception {
    Path sources = Files.createDirectory(folder.resolve("src"));
    Files.move(folder.resolve("my.l"), sources.resolve("my.l"));
    Files.writeString(folder.resolve("Makefile"), "all:\n\tflex src/my.l\n\tcc -o my lex.yy.c\n");
    assertThat(Processes.run("", command("../tests").directory(sources.toFile())).out())
        .startsWith("Built the folder .. with `make -B`")
        .endsWith("Accepted: 1 / 1\n");
  }

  @Test
  void updateChangesNothingAboveTheCurrentFolder() throws Exception {
    Files.createDirectory(folder.resolve(".git"));
    Path sources = Files.createDirectory(folder.resolve("src"));
    assertThat(
            Processes.run("", command("--update", "--compiler=echo").directory(sources.toFile()))
                .err())
        .contains("found no cases");
  }

  @Test
  void aStageCanBeNamedFromWhereverTheBareCommandWorks() throws Exception {
    Path stage = Files.createDirectories(folder.resolve("tests/Meta 2"));
    Files.writeString(stage.resolve("a.go"), "");
    Files.writeString(stage.resolve("a.out"), "-t\n");
    assertThat(test("meta2").out()).endsWith("tests/Meta 2: 1 / 1\nAccepted: 1 / 1\n");
  }

  @Test
  void leaksListsEveryLine() throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER
            .replace("*depth = 1;", "depth = malloc(20);")
            .replace("depth[1] = 1;", "depth = malloc(9);"));
    add("fine", "open\nuse\nbeyond\n");
    assertThat(test("--leaks").out()).contains("also never freed: ", "at my.l:6, my.l:8, my.l:9\n");
  }

  @Test
  void aPointerThatWasNeverSetIsCalledSo() throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER.replace("*depth = 1;", "{ int **p = malloc(sizeof *p); if (*p) **p = 1; }"));
    assertThat(test("--sanitize").out())
        .contains("my.l:8, in yylex: a pointer is used that was never set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*depth = strcmp(*p, yytext); | a pointer is used that was never set",
        "printf(\"<%s>\", *p); | a pointer is used that was never set",
        "memset(p, 65, sizeof *p); puts(*p); | an invalid pointer is used"
      })
  void aPointerInALibraryFunctionIsUnsetOnlyIfTheFillPatternShowsIt(String use, String message)
      throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER.replace("*depth = 1;", "{ char **p = malloc(sizeof *p); " + use + " }"));
    assertThat(test("--sanitize").out()).contains("my.l:8, in yylex: " + message);
  }

  @Test
  void aFailedAssertIsNoMemoryError() throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER
            .replace("int *depth;", "#include <assert.h>\nint *depth;")
            .replace("*depth = 1;", "assert(!depth);"));
    assertThat(test().out())
        .contains("runtime error at my.l:9", "`assert` fails")
        .doesNotContain("emory error");
  }

  @Test
  void aCrashOfWhatTheCompilerFeedsGetsNoLineOfTheCompiler() throws Exception {
    assertThat(test("--leaks", "--rule=*=$COMPILER -l | sh -c 'cat; kill -SEGV $$'").out())
        .contains("fine.go: runtime error\n", "apart from that");
  }

  @Test
  void aStagesNameInABackupDoesNotBeatTheSources() throws Exception {
    for (String name : List.of("src", "old/meta1")) {
      Files.copy(
          folder.resolve("my.l"), Files.createDirectories(folder.resolve(name)).resolve("my.l"));
    }
    Files.delete(folder.resolve("my.l"));
    assertThat(test().err()).contains("several compilers", "old/meta1", "src");
  }

  @Test
  void aMakefileThatOnlyPacksAFolderDoesNotBuildIt() throws Exception {
    Path own = Files.createDirectory(folder.resolve("p1"));
    Files.writeString(own.resolve("my.l"), LEXER.replace("words[1]", "\"wrong\""));
    Files.writeString(
        folder.resolve("Makefile"),
        "all:\n\tflex my.l\n\tcc -o my lex.yy.c\npack:\n\tzip -r a.zip p1\n");
    assertThat(Processes.run("", command("../tests").directory(own.toFile())).out())
        .contains("Accepted: 0 / 1");
  }

  @Test
  void aCaseThatIsNotRunLeavesATrace() throws Exception {
    assertThat(test("meta1", "meta2").err()).contains("found no cases in meta2");
    Files.writeString(Files.createDirectory(folder.resolve("tests/meta2")).resolve("new.c"), "");
    assertThat(test().err()).contains("new.c, which has no new.out");
  }

  @Test
  void aStrayCaseHidesNeitherAStageNorTheCompiler() throws Exception {
    Files.createDirectory(folder.resolve(".git"));
    Path src = Files.createDirectory(folder.resolve("src"));
    Files.move(folder.resolve("my.l"), src.resolve("my.l"));
    Files.writeString(src.resolve("a.pt"), "main(integer i) = write(1)\n");
    Files.writeString(src.resolve("a.out"), "1\n");
    assertThat(Processes.run("", command().directory(src.toFile())).err())
        .contains("is not tested");
    assertThat(Processes.run("", command("meta1").directory(src.toFile())).out())
        .contains("meta1: 1 / 1");
  }

  @Test
  void aBrokenCompilerIsNotReplacedByItsCopyInSrc() throws Exception {
    Files.copy(
        folder.resolve("my.l"), Files.createDirectory(folder.resolve("src")).resolve("my.l"));
    Files.writeString(folder.resolve("my.l"), LEXER.replace("NULL", "oops"));
    Outcome outcome = test();
    assertThat(outcome.err()).contains("the build failed", "oops");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void everyStageThatIsNamedIsRun() throws Exception {
    Path stage = Files.createDirectory(folder.resolve("tests/meta2"));
    Files.writeString(stage.resolve("a.go"), "");
    Files.writeString(stage.resolve("a.out"), "-t\n");
    assertThat(test("meta1", "meta2").out()).endsWith("Accepted: 2 / 2\n");
    assertThat(test("meta1", "tests/meta2").out()).endsWith("Accepted: 2 / 2\n");
  }

  @Test
  void aFolderWithTheNameOfAStageIsOnlyThatFolder() throws Exception {
    Path own = Files.createDirectory(folder.resolve("meta1"));
    Files.writeString(own.resolve("a.go"), "");
    test("--update", "--compiler=echo new", "meta1");
    Files.writeString(own.resolve("a.out"), "");
    test("--update", "--compiler=echo new", "meta1");
    assertThat(own.resolve("a.out")).hasContent("new -l");
    assertThat(folder.resolve("tests/meta1/fine.out")).hasContent("-l");
  }

  @Test
  void gradeDoesNotLookForAStageAmongTheSubmissions() throws Exception {
    List<String> words = Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1");
    words.addAll(List.of("grade", "--no-sandbox", "--tests=meta1", "."));
    assertThat(Processes.run("", new ProcessBuilder(words).directory(folder.toFile())).err())
        .contains("cannot read meta1");
  }

  @Test
  void petitcNeverStandsInForTheCompilerUnseen() throws Exception {
    Tools.need("llc");
    Files.move(
        folder.resolve("my.l"), Files.createDirectory(folder.resolve("src")).resolve("my.l"));
    for (String place : List.of("tests/meta4", "tests/more")) {
      Path cases = Files.createDirectory(folder.resolve(place));
      Files.writeString(cases.resolve("a.pt"), "main(integer i) = write(1)\n");
      Files.writeString(cases.resolve("a.out"), "1\n");
    }
    assertThat(test("meta4").out()).contains("meta4: 0 / 1");
    assertThat(test("tests/more").err()).contains("your compiler is not tested");
  }

  @Test
  void anEarlierWarningHidesNeitherALeakNorANullPointer() throws Exception {
    Files.writeString(
        folder.resolve("my.l"),
        LEXER.replace("*depth = 1;", "{ *depth = 2147483647; *depth += yyleng; }"));
    assertThat(test("--leaks").out())
        .contains("overflow", "also never freed: my.l:6", "in 1 case, at my.l:6");
    String unset =
        "{ struct n { int v; struct n *next; } *a = malloc(sizeof *a); depth = &a->next->v; }";
    Files.writeString(
        folder.resolve("my.l"), LEXER.replace("depth = malloc(sizeof *depth);", unset));
    add("fine", "open\nclose\nuse\n");
    assertThat(test().out()).contains("my.l:8, in yylex: a NULL pointer is used");
  }

  @Test
  void anInputThatLostItsProgramIsNamed() throws Exception {
    Path own = Files.createDirectories(folder.resolve("petit/more")).getParent();
    for (String name : List.of("a.pt", "a.out", "more/gone.in", "more/gone.out")) {
      Files.writeString(own.resolve(name), "");
    }
    assertThat(Processes.run("", command().directory(own.toFile())).err()).contains("more/gone.in");
  }
}
