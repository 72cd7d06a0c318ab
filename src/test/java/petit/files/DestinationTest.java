package petit.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static petit.testing.Cli.petitc;
import static petit.testing.TestPrograms.FACTORIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.host.Console;
import petit.host.DeepStack;
import petit.testing.Outcome;
import petit.testing.Processes;

class DestinationTest {
  private static final String IR = petitc().run(FACTORIAL).out();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void anErrorLeavesTheOldOutput() throws IOException {
    Path old = file("a.ll", "old");
    assertThat(petitc().input("f(").run("-o", old).status()).isEqualTo(1);
    assertThat(old).hasContent("old");
  }

  @Test
  void aFailedWriteLeavesTheOldOutputAndNoTemporaryFile() throws IOException {
    Path old = file("a.ll", "old");
    Destination.Content half =
        out -> {
          out.write('x');
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> new Destination(old.toString(), Console.system()).write(half))
        .hasMessageEndingWith("no space left on device");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.ll");
  }

  @Test
  void aLinkStaysALinkAndAFileKeepsItsMode() throws IOException {
    Path real =
        Files.setPosixFilePermissions(
            file("real.ll", "old"), PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.ll"), real.getFileName());
    assertThat(petitc().run(FACTORIAL, "-o", link)).isEqualTo(Outcome.success(""));
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent(IR);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void hardLinksStayLinked() throws IOException {
    Path real = file("real.ll", "old".repeat(100_000));
    Path link = Files.createLink(folder.resolve("link.ll"), real);
    assertThat(petitc().run(FACTORIAL, "-o", link)).isEqualTo(Outcome.success(""));
    assertThat(real).hasContent(IR);
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void devicesAndPipesAreWrittenInPlace() throws Exception {
    assertThat(petitc().run(FACTORIAL, "-o", "/dev/null")).isEqualTo(Outcome.success(""));
    Path pipe = folder.resolve("pipe");
    Processes.check("mkfifo", pipe);
    Future<Outcome> writer = DeepStack.start(() -> petitc().run(FACTORIAL, "-o", pipe));
    assertThat(Processes.run("", "cat", pipe).out()).isEqualTo(IR);
    assertThat(DeepStack.await(writer).status()).isZero();
  }

  @Test
  void aFullDiskIsStatus3() {
    assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no /dev/full");
    assertThat(petitc().run(FACTORIAL, "-o", "/dev/full").status()).isEqualTo(3);
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path source = file("a.pt", "f(integer n) = n");
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), source);
    Path hard = Files.createLink(folder.resolve("hard"), source);
    for (Path output : List.of(source, soft, hard, folder.resolve("./a.pt"))) {
      assertThat(petitc().run(source, "-o", output).status()).isEqualTo(2);
      assertThat(petitc().run("build", source, "-o", output).status()).isEqualTo(2);
    }
    assertThat(source).hasContent("f(integer n) = n");
  }

  @Test
  void noOutputReplacesAnyPetitSource() throws IOException {
    Path input = file("b.pt", "main(integer i) = 0");
    Path broken = file("a.PT", "f(integer n) = ");
    Path link = Files.createSymbolicLink(folder.resolve("b.ll"), broken);
    Path hard = Files.createLink(folder.resolve("c.ll"), file("c.pt", "f(integer n) = n"));
    for (Path source : List.of(broken, link, hard, file("plain", "/* mine */ f(integer n) = n"))) {
      String text = Files.readString(source);
      for (String words :
          List.of(
              "-o", "build -o", "compare --compiler=true --junit", "grade --tutorial=1 --csv")) {
        Object[] command =
            Stream.concat(Stream.of(words.split(" ")), Stream.of(source, input)).toArray();
        assertThat(petitc().run(command).err()).as(words).contains("is a Petit source");
      }
      assertThat(petitc().run("generate", "-o", source).status()).isEqualTo(2);
      assertThat(source).hasContent(text);
    }
    assertThat(petitc().run("--out-dir", folder, input).status()).isEqualTo(2);
  }

  @Test
  void generateReplacesItsOwnProgramUntilThatIsEdited() throws IOException {
    Path file = folder.resolve("a.pt");
    assertThat(petitc().run("generate", "--seed=-1", "-o", file).status()).isZero();
    assertThat(petitc().run("generate", "--seed=2", "-o", file).status()).isZero();
    Files.writeString(file, Files.readString(file) + " + 1");
    assertThat(petitc().run("generate", "--seed=3", "-o", file).status()).isEqualTo(2);
  }

  @Test
  void aFolderNameIsRefusedAsAnOutput() {
    Outcome outcome = petitc().run(FACTORIAL, "-o", folder + "/new/");
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("names a folder");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void twoInputsCannotShareAnOutput() throws IOException {
    Path out = folder.resolve("out");
    assertThat(petitc().run("--out-dir", out, file("a/x.pt", ""), file("b/x.pt", "")).status())
        .isEqualTo(2);
    assertThat(out).doesNotExist();
  }

  @Test
  void aSourceIsRecognisedByAnyPath() throws IOException {
    Path source = file("a.pt", "f(integer n) = n");
    assertThat(petitc().run(FACTORIAL, "-o", "/dev/.." + source).status()).isEqualTo(2);
    assertThat(petitc().run("generate", "-o", "/dev/.." + source).status()).isEqualTo(2);
    assertThat(source).hasContent("f(integer n) = n");
  }

  @Test
  void noReportReplacesASource() throws IOException {
    file("class/ana/petit", "");
    Path source = file("reports/ana.txt", "f(integer n) = n");
    Path reports = folder.resolve("reports");
    Outcome outcome =
        petitc()
            .run(
                "grade",
                "--tutorial=1",
                "--compiler=true",
                "--reports",
                reports,
                folder.resolve("class"));
    assertThat(outcome.err()).contains("is a Petit source");
    assertThat(source).hasContent("f(integer n) = n");
  }

  @Test
  void aFileThatIsReachedThroughProcIsReplaced() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/self/root")), "this system has no /proc");
    Path old = file("a.ll", "old");
    assertThat(petitc().run(FACTORIAL, "-o", "/proc/self/root" + old).status()).isZero();
    assertThat(old).hasContent(IR);
  }

  @Test
  void aBatchGoesOnAfterAFailureAndReportsInOrder() throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("--error-format=tutorial", "--out-dir", folder.resolve("out")));
    StringBuilder errors = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      words.add(file(i + ".pt", "f(integer n) = " + (i % 2 == 0 ? "n" : "m" + i)));
      errors.append(i % 2 == 0 ? "" : "Line 1, column 16: undeclared variable `m" + i + "`\n");
    }
    assertThat(petitc().run(words.toArray())).isEqualTo(new Outcome(1, "", errors.toString()));
    assertThat(folder.resolve("out").toFile().list()).hasSize(30).contains("58.ll");
  }

  @Test
  void noOutputOverwritesAStudentsLexer(@TempDir Path own) throws Exception {
    Path lexer = Files.writeString(own.resolve("lexer.l"), "%%\n");
    assertThat(petitc().run("test-programs/factorial.pt", "-o", lexer).err())
        .contains("would overwrite");
    assertThat(lexer).hasContent("%%\n");
  }
}
