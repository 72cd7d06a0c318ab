package petit.course.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static petit.course.grade.ZipFiles.zip;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import petit.testing.Cli;
import petit.testing.Outcome;
import petit.testing.Processes;
import petit.testing.Solutions;
import petit.testing.Tools;

/** {@code petitc grade} with no build and no compiler: real flex and cc, in the real sandbox. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class OneCommandTest {
  /** It prints its option, and then its input. */
  private static final String LEXER =
      """
      %option noyywrap
      %%
      %%
      int main(int count, char **words) { puts(words[1]); yylex(); return 0; }
      """;

  private static final String FIRST_STAGE_ONLY = LEXER.replace("puts(words[1])", "puts(\"-l\")");

  private static final String BUILD = "#!/bin/sh\nflex a.l && cc -o mine lex.yy.c\n";

  @TempDir Path folder;

  @BeforeEach
  void writeCases() throws Exception {
    for (String tool : List.of("flex", "bison", "cc", "make")) {
      Tools.need(tool);
    }
    Tools.needSandbox();
    write("cases/meta1/a.go", "a\n");
    write("cases/meta1/a.out", "-l\na\n");
    write("cases/meta2/b.go", "b\n");
    write("cases/meta2/b.out", "-t\nb\n");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Outcome grade(Cli cli, Object... more) {
    Stream<Object> words =
        Stream.of("grade", "--tests", folder.resolve("cases"), folder.resolve("class"));
    return cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** A submission whose build first runs a careless command. */
  private void submit(String name, String careless) throws IOException {
    write("class/" + name + "/a.l", LEXER);
    write("class/" + name + "/build.sh", BUILD.replace("flex", careless + "\nflex"));
  }

  @Test
  void theSourceDecidesTheMark() throws Exception {
    write("class/plain/a.l", LEXER);
    write("class/crlf/a.l", LEXER);
    write("class/crlf/build.sh", BUILD.replace("\n", "\r\n"));
    write("class/picture/tree.png", "");
    Files.write(
        folder.resolve("class/picture/work.bin"), zip(Map.of("w/src/a.l", LEXER, "w/LICENSE", "")));
    write("class/binary/a.l", "this is not lex");
    Files.copy(Path.of("/bin/cat"), folder.resolve("class/binary/compiler"));
    write("class/two/old/a.l", LEXER.replace("words[1]", "\"-l\""));
    write("class/two/new/a.l", LEXER);
    write("class/lexers/a.l", LEXER.replace("words[1]", "\"-l\""));
    write("class/lexers/b.l", "broken");
    write("class/nothing/report.pdf", "");
    write(
        "class/sibling/src/a.l",
        LEXER.replace("%%\n%%", "%{\n#include \"../.include/a.h\"\n%}\n%%\n%%"));
    write("class/sibling/.include/a.h", "");
    write("class/sibling/LICENSE", "");
    write("class/zipped/report/Makefile", "all:\n\tfalse\n");
    Files.write(folder.resolve("class/zipped/work.zip"), zip(Map.of("a.l", LEXER)));
    Path page = folder.resolve("page.html");
    Outcome outcome = grade(petitc(), "--separator=;", "--weights=meta1=3", "--html", page);
    assertThat(outcome.out().lines())
        .containsExactly(
            "submission;status;score;meta1;meta2",
            "binary;did-not-build;0;0;0",
            "crlf;graded;100;100;100",
            "lexers;needs-choice;;;",
            "nothing;did-not-build;0;0;0",
            "picture;graded;100;100;100",
            "plain;graded;100;100;100",
            "sibling;graded;100;100;100",
            "two;needs-choice;;;",
            "zipped;graded;100;100;100");
    List<String> review =
        List.of(
            "To check by hand",
            "binary: the build failed",
            "lexers: has no mark until you choose",
            "nothing: found no Makefile",
            "two: has no mark until you choose among its folders: ");
    assertThat(outcome.err().replaceFirst(".*will get no row.*\n", ""))
        .containsSubsequence(review)
        .hasLineCount(6);
    assertThat(page).content().containsSubsequence(review);
    assertThat(outcome.err())
        .contains("`new` gets 100, `old` gets 75; add --only two --folder PATH");
    assertThat(outcome.status()).isOne();
    assertThat(grade(petitc(), "--only=lexers", "--folder=a.l").out()).contains("lexers,graded,50");
  }

  @Test
  void inARepositoryTheTutorialsFolderIsMarked() throws Exception {
    Path solutions = Solutions.SOURCE.toAbsolutePath();
    for (String name : List.of("p3_parser", "p3_parser/p4_trees")) {
      write(
          "class/ana/" + name + "/build.sh",
"""
./build . && rm lexer calc && mv petit real && chmod -x real
echo '[ "$1" = -t ] && cp real /tmp && chmod +x /tmp/real && exec /tmp/real 4' >run
chmod +x run
""");
      Processes.check("cp", "-r", solutions + "/.", folder.resolve("class/ana/" + name));
    }
    write("class/ana/notes.c", "");
    Path reports = folder.resolve("reports");
    Outcome outcome =
        petitc()
            .run(
                "grade",
                "--tutorial=4",
                "--features=literals",
                "--random=0",
                "--reports",
                reports,
                folder.resolve("class"));
    assertThat(outcome.out()).contains("ana,graded,100");

    assertThat(reports.resolve("ana.txt"))
        .content()
        .contains("The work is in p3_parser/p4_trees.", "Tested `./run -t`");
  }

  @Test
  void carelessCodeReachesNothingOfTheTeachers() throws Exception {
    Path notes = write("notes.txt", "mine");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      submit("cleans", "rm -f '" + notes + "' '" + folder + "'/class/*/a.l ../*/*.out");
      submit(
          "reads",
          "cat '"
              + folder
              + "/cases/meta1/a.out' && exit 1; test -z \"$USER$CI$MAVEN_CMD_LINE_ARGS\" || exit 1");
      submit(
          "downloads",
          "bash -c 'echo >/dev/tcp/127.0.0.1/" + server.getLocalPort() + "' && exit 1");
      submit("writes", "for f in / /dev /usr; do test -w $f && exit 1; done");
      Outcome outcome = grade(petitc());
      assertThat(outcome.out().lines().skip(1))
          .hasSize(4)
          .allMatch(it -> it.contains("graded,100"));
      server.setSoTimeout(1);
      assertThatExceptionOfType(SocketTimeoutException.class).isThrownBy(server::accept);
    }
    assertThat(notes).hasContent("mine");
    assertThat(folder.resolve("class/reads/a.l")).exists();
  }

  @Test
  void irCannotIncludeAFileOfTheTeachers() throws Exception {
    Tools.need("llc");
    Path secret = write("secret.txt", "secret");
    write(
        "cases/meta4/c.go",
        "module asm \".incbin \\22" + secret + "\\22\"\ndefine i32 @main() {\n ret i32 0\n}\n");
    write("cases/meta4/c.out", "");
    write("class/ana/a.l", LEXER.replace("puts", "if (count > 1) puts"));
    assertThat(grade(petitc(), "--no-sandbox").out()).contains("ana,graded,100");
    assertThat(grade(petitc()).out()).contains("ana,graded,66,100,100,0");
  }

  @Test
  void memoryProcessesAndFilesHaveLimits() throws Exception {
    submit("forks", "for i in $(seq 300); do sleep 50 & done; wait");
    submit("memory", "head -c 2300M /dev/zero | tail");
    submit("file", "truncate -s 300M big || exit 7");
    for (String name : List.of("forks", "memory", "file")) {
      Files.delete(folder.resolve("class/" + name + "/a.l")); // Else petitc would build it itself.
    }
    assertThat(grade(petitc(), "--jobs=1").err())
        .contains(
            "more than 256 processes",
            "more than 2 GiB of memory",
            "file: the build failed with status 7");
  }

  @Test
  void aMissingToolGivesNoMark() throws Exception {
    write("class/ana/a.l", LEXER);
    Outcome outcome = grade(petitc().withoutTools());
    assertThat(outcome.err()).contains("bubblewrap", "--no-sandbox");
    assertThat(outcome.status()).isEqualTo(3);
    outcome = grade(petitc().withoutTools(), "--no-sandbox");
    assertThat(outcome.err()).contains("cannot find bison");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(3);

    write("class/rui/build.sh", "clang-99 a.c");
    outcome = grade(petitc());
    assertThat(outcome.err()).contains("rui: has no mark yet", "cannot find clang-99");
    assertThat(outcome.out()).contains("ana,graded,100").doesNotContain("rui");
    assertThat(outcome.status()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"--tutorial,2", "--tests,cases"})
  void aMissingCompilerIsNamedInTheSandboxToo(String option, String value) throws Exception {
    write("class/ana/a.l", LEXER);
    Object assessment = value.equals("cases") ? folder.resolve(value) : value;
    Outcome outcome =
        petitc()
            .run(
                "grade",
                "--sandbox",
                "--compiler=./missing",
                option,
                assessment,
                folder.resolve("class"));
    assertThat(outcome.out()).contains("ana,did-not-run,0");
    assertThat(outcome.err()).contains("cannot run the compiler: ./missing");
  }

  @Test
  void theWorksheetIsFilledIn() throws Exception {
    write("class/Ana Só_11_assignsubmission_file/a.l", LEXER.replace("words[1]", "\"-l\""));
    write("class/Red_12_assignsubmission_file/a.l", LEXER);
    write("class/Late_99_assignsubmission_file/a.l", "");
    String heading = "Identificador,Nome completo,Grupo,Nota,Nota máxima,Modificado\r\n";
    Path sheet =
        write(
            "sheet.csv",
            "\uFEFF"
                + heading
                + """
        Participante 11,Ana Só,,,"2,50",-
        Participante 12,=Rui,,,"2,50",-
        Participante 13,Zé,Red,,"2,50",-
        Participante 14,Late,,,"2,50",-
        """);
    Outcome outcome = grade(petitc(), "--worksheet", sheet);
    assertThat(outcome.out().lines())
        .containsExactly(
            heading.strip(),
            "Participante 11,Ana Só,,\"1,25\",\"2,50\",-",
            "Participante 12,'=Rui,,,\"2,50\",-",
            "Participante 13,Zé,Red,\"2,50\",\"2,50\",-",
            "Participante 14,Late,,,\"2,50\",-");
    assertThat(outcome.err())
        .contains(
            "=Rui: is in the worksheet, but has no submission",
            "Late: has a submission, but no row");
    assertThat(grade(petitc(), "--worksheet", sheet, "--csv", sheet).status()).isEqualTo(2);
    assertThat(grade(petitc(), "--worksheet", write("other.csv", "a,b\n1,2\n")).err())
        .contains("a column \"Maximum grade\"");
  }

  @Test
  void canvasKeepsANameThatTheBuildUses() throws Exception {
    write("class/ana_340934_208490284_ficha-4.l", LEXER);
    write("class/ana_340934_208490285_build-1.sh", BUILD.replace("a.l", "ficha-4.l"));
    Outcome outcome = grade(petitc());
    assertThat(outcome.out()).contains("ana,graded,100");
    assertThat(outcome.err()).contains("took build-1.sh for a new version of build.sh");
  }

  @ParameterizedTest
  @CsvSource({"size=200k, make room", "size=12m, make room", "noexec, noexec"})
  void aBadTemporaryFolderGivesNoMark(String options, String cause) throws Exception {
    write("class/ana/a.l", LEXER);
    write("class/ana/report.pdf", "x".repeat(7 << 20));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    List<String> words =
        new ArrayList<>(
            List.of(
                "unshare",
                "-rm",
                "sh",
                "-c",
                "mount -t tmpfs -o " + options + " none \"$TMPDIR\" && exec \"$@\"",
                "sh"));
    words.addAll(Processes.petitcOnTheJvm("-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("grade", "--no-sandbox", "--tests=cases", "class"));
    ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
    command.environment().put("TMPDIR", temporary.toString());
    Outcome outcome = Processes.run("", command);
    assertThat(outcome.err()).contains(cause, "TMPDIR");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(3);
  }

  @Test
  void rightWorkIsMarkedHoweverItWasSaved() throws Exception {
    write("class/bom/a.l", "\uFEFF" + LEXER);
    write("class/upper/A.L", LEXER);
    write("class/clean/a.l", LEXER);
    write("class/clean/Makefile", "clean:\n\trm -f mine\n");
    write("class/report/a.l", LEXER);
    write("class/report/Makefile", "report.pdf:\n\tno-such-latex report.tex\n");
    assertThat(grade(petitc()).out().lines().skip(1))
        .hasSize(4)
        .allMatch(it -> it.contains(",graded,100"));
  }

  @Test
  void aMissingToolIsListedWithTheStudentsName() throws Exception {
    write("class/ana/a.l", LEXER);
    write("class/rui/a.l", LEXER);
    write("class/rui/Makefile", "all:\n\tgcc-77 a.c\n");
    Outcome outcome = grade(petitc(), "--html", folder.resolve("p.html"));
    assertThat(outcome.err()).contains("rui: has no mark yet; cannot find gcc-77");
    assertThat(folder.resolve("p.html")).content().contains("gcc-77");
  }

  private Path zipOfLexers(String name, String... files) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (String file : files) {
        zip.putNextEntry(new ZipEntry(file));
        zip.write(LEXER.getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void oneStudentsArchiveGetsOneRow() throws Exception {
    for (Path archive :
        List.of(
            zipOfLexers("a/eva.zip", "a.l"),
            zipOfLexers("b/eva.zip", "src/a.l", "doc/r.pdf"),
            zipOfLexers("c/eva.zip", "work/a.l"))) {
      assertThat(
              petitc()
                  .run("grade", "--tests", folder.resolve("cases"), archive)
                  .out()
                  .lines()
                  .skip(1))
          .containsExactly("eva,graded,100,100,100");
    }
  }

  @Test
  void aTeamsArchiveIsNotTakenForOneFromCanvas() throws Exception {
    zipOfLexers("class/meta1_2021123456_2021654321_final.zip", "a.l");
    assertThat(grade(petitc()).out()).contains("meta1_2021123456_2021654321_final,graded,100");
  }

  @Test
  void anArchiveBesideTheSourcesIsAChoiceToo() throws Exception {
    write("class/ana/a.l", LEXER);
    Files.write(
        folder.resolve("class/ana/final.zip"),
        zip(Map.of("a.l", LEXER.replace("words[1]", "\"-l\""))));
    write("class/rui/a.l", LEXER);
    Files.write(folder.resolve("class/rui/gocompiler.zip"), zip(Map.of("a.l", "an old version")));
    assertThat(grade(petitc()).out()).contains("ana,needs-choice,", "rui,graded,100");
    assertThat(grade(petitc(), "--only=ana", "--folder=final.zip").out()).contains("ana,graded,50");
  }

  @Test
  void anEarlierTutorialIsAFifthOfTheScore() throws Exception {
    write("class/ana/run", Solutions.command(2, ""));
    Path out = folder.resolve("out");
    petitc()
        .run(
            "grade",
            "--tutorial=2",
            "--no-sandbox",
            "--compiler=sh run",
            "--random=0",
            "--features=literals,keywords,comments",
            "--out-dir",
            out,
            folder.resolve("class"));
    assertThat(out.resolve("reports/ana.txt"))
        .content()
        .containsPattern("weight 0.125 +literals")
        .containsPattern("weight 1 +comments");
    assertThat(out.resolve("class.html"))
        .content()
        .containsSubsequence("number>comments", "number>literals");
  }

  @Test
  void aPictureBesideTheArchiveIsNoChoice() throws Exception {
    write("class/ana/tree.png", "");
    Files.write(folder.resolve("class/ana/w.zip"), zip(Map.of("a.l", LEXER, "build.sh", BUILD)));
    assertThat(grade(petitc(), "--build=./build.sh").out()).contains("ana,graded,100");
  }

  @Test
  void aCompilerThatWasPassedOverMattersOnlyIfItGetsMore() throws Exception {
    for (String student : List.of("later", "worse")) {
      write("class/" + student + "/meta1/a.l", FIRST_STAGE_ONLY);
      write(
          "class/" + student + "/Makefile",
          "one:\n\tflex meta1/a.l && cc lex.yy.c\ntwo:\n\tflex meta2/a.l && cc lex.yy.c\n");
    }
    write("class/later/meta2/a.l", LEXER);
    write("class/worse/meta2/a.l", "oops");
    Outcome outcome = grade(petitc());
    assertThat(outcome.out()).contains("later,needs-choice,", "worse,graded,50");
    assertThat(outcome.err()).contains("`.` gets 50, `meta2` gets 100").doesNotContain("worse");
    assertThat(grade(petitc(), "--only=later", "--folder=meta2").out())
        .contains("later,graded,100");
    assertThat(grade(petitc(), "--only=later", "--folder=meta1").out()).contains("later,graded,50");
  }

  @Test
  void aCompilerThatCannotBeTriedLeavesTheChoiceToTheTeacher() throws Exception {
    write("class/ana/a.l", FIRST_STAGE_ONLY);
    write("class/ana/other/a.l", LEXER);
    write("class/ana/other/Makefile", "all:\n\tgcc-99 a.c\n");
    assertThat(grade(petitc()).err()).contains("`.` gets 50, `other` was not tried", "gcc-99");
  }

  @Test
  void theZipForMooshakIsTriedIfTheSourcesBesideItLoseMarks() throws Exception {
    write("class/ana/a.l", FIRST_STAGE_ONLY);
    write("class/rui/a.l", LEXER);
    zipOfLexers("class/ana/gocompiler.zip", "a.l");
    zipOfLexers("class/rui/gocompiler.zip", "a.l", "b.l");
    Outcome outcome = grade(petitc());
    assertThat(outcome.out()).contains("ana,needs-choice,", "rui,graded,100");
    assertThat(outcome.err()).contains("`.` gets 50, `gocompiler.zip` gets 100");
    assertThat(grade(petitc(), "--only=ana", "--folder=gocompiler.zip").out())
        .contains("ana,graded,100");
  }

  @Test
  void theTeacherIsToldWhichFolderWasBuiltInPlaceOfTheMakefile() throws Exception {
    write("class/ana/Makefile", "all:\n\tfalse\n");
    write("class/ana/code/a.l", LEXER);
    assertThat(grade(petitc()).err()).contains("ana: built the folder code with `flex a.l");
  }

  @Test
  void otherWorkInTheStagesFolderHidesNoCompiler() throws Exception {
    write("class/ana/meta1/gocompiler.l", FIRST_STAGE_ONLY);
    write("class/ana/meta1/new.l", LEXER);
    write("class/ana/meta2/calc.l", FIRST_STAGE_ONLY);
    Outcome outcome =
        petitc().run("grade", "--tests", folder.resolve("cases/meta2"), folder.resolve("class"));
    assertThat(outcome.out()).contains("ana,needs-choice,");
    assertThat(outcome.err()).contains("`meta1/new.l` gets 100");
  }
}
