package petit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.compiler.source.Source;
import petit.testing.Outcome;

class FormatCommandTest {
  private static final String MESSY = "f( integer n )=n+1 /* ação */";
  private static final String TIDY = "f(integer n) = n + 1 /* ação */\n";

  @TempDir Path folder;

  @Test
  void ourExamplesAreFormatted() {
    assertThat(
            petitc()
                .run(
                    "fmt",
                    "--check",
                    "test-programs/examples",
                    "test-programs/factorial.pt",
                    "benchmarks"))
        .isEqualTo(Outcome.success(""));
  }

  @Test
  void standardInputGoesToStandardOutput() {
    assertThat(petitc().input(MESSY).run("fmt")).isEqualTo(Outcome.success(TIDY));
    assertThat(petitc().input(TIDY).run("fmt", "-")).isEqualTo(Outcome.success(TIDY));
    assertThat(petitc().input(MESSY).run("fmt", "--check"))
        .isEqualTo(new Outcome(1, "<stdin>\n", ""));
  }

  @Test
  void checkNamesTheFilesAndChangesNone() throws Exception {
    Path messy = Files.writeString(folder.resolve("a.pt"), MESSY);
    Path tidy = Files.writeString(folder.resolve("b.pt"), TIDY);
    assertThat(petitc().run("fmt", "--check", messy, tidy))
        .isEqualTo(new Outcome(1, messy + "\n", ""));
    assertThat(messy).hasContent(MESSY);
  }

  @Test
  void aFileKeepsItsLinksAndPermissionsAndATidyOneItsDate() throws Exception {
    Path messy = Files.writeString(folder.resolve("a.pt"), MESSY);
    Files.setPosixFilePermissions(messy, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.pt"), messy);
    Path tidy = Files.writeString(folder.resolve("b.pt"), TIDY);
    Files.setLastModifiedTime(tidy, FileTime.fromMillis(0));
    assertThat(petitc().run("fmt", link, tidy)).isEqualTo(Outcome.success(""));
    assertThat(Files.readString(messy)).isEqualTo(TIDY);
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(messy)))
        .isEqualTo("rw-r-----");
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
  }

  @Test
  void aBadFileIsUnchangedAndTheOthersAreFormatted() throws Exception {
    Path wrong = Files.writeString(folder.resolve("a.pt"), "f( integer n )=n+");
    Path messy = Files.writeString(folder.resolve("b.pt"), MESSY);
    Outcome outcome = petitc().run("fmt", wrong, messy);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith(wrong + ":1:18: error: expected an expression");
    assertThat(Files.readString(wrong)).isEqualTo("f( integer n )=n+");
    assertThat(Files.readString(messy)).isEqualTo(TIDY);
    assertThat(petitc().run("fmt", folder.resolve("none.pt"), messy).status()).isEqualTo(3);
  }

  @Test
  void aFileWithATypeErrorIsFormatted() {
    assertThat(petitc().input("f(integer n)=n*.5").run("fmt"))
        .isEqualTo(Outcome.success("f(integer n) = n * .5\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true"
  })
  void theEncodingIsKept(Charset charset, boolean marked) {
    String mark = marked ? "\uFEFF" : "";
    for (String end : new String[] {"", "\u001A"}) {
      assertThat(formatted((mark + MESSY + "\r\n" + end).getBytes(charset)))
          .isEqualTo((mark + TIDY.replace("\n", "\r\n") + end).getBytes(charset));
    }
  }

  @Test
  void aMixOfEncodingsIsKept() {
    String comment = "/* \u00C3\u00A9 \u00E9 \u0081 */";
    assertThat(formatted(("f(integer n)=n" + comment).getBytes(ISO_8859_1)))
        .isEqualTo(("f(integer n) = n " + comment + "\n").getBytes(ISO_8859_1));
  }

  @Test
  void aFileStaysTheSameFileSoItKeepsItsHardLinksAndOwner() throws Exception {
    Path file = Files.writeString(folder.resolve("a.pt"), MESSY + " ".repeat(100));
    Path link = Files.createLink(folder.resolve("b.pt"), file);
    assertThat(petitc().run("fmt", file)).isEqualTo(Outcome.success(""));
    assertThat(Files.isSameFile(file, link)).isTrue();
    assertThat(Files.readString(link)).isEqualTo(TIDY);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.pt", "b.pt");
  }

  @Test
  void aFileDoesNotGrowPastTheSizeLimit() throws Exception {
    String text = "f(integer n)=n/*" + "x".repeat(Source.MAX_BYTES - 18) + "*/";
    Path file = Files.writeString(folder.resolve("a.pt"), text);
    Outcome outcome = petitc().run("fmt", file);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("would be larger than 64 MiB");
    assertThat(file).hasSize(Source.MAX_BYTES);
  }

  @Test
  void aFolderIsWalkedWithoutHiddenFoldersOrTheMetadataOfMacOs() throws Exception {
    Files.writeString(folder.resolve("a.pt"), TIDY);
    Files.writeString(
        Files.createDirectory(folder.resolve(".git")).resolve("branch.pt"), "0123abc");
    Files.write(folder.resolve("._a.pt"), new byte[] {0, 5, 22, 7, 0, 2, 0, 0});
    assertThat(petitc().run("fmt", folder)).isEqualTo(Outcome.success(""));
  }

  @Test
  void anEncodingThatCannotBeKeptIsRefused() throws Exception {
    byte[] bytes = "\uFEFFf(integer n)=n /* ? */".getBytes(Charset.forName("UTF-16BE"));
    bytes[bytes.length - 8] = (byte) 0xDC; // half of a surrogate pair
    Path file = Files.write(folder.resolve("a.pt"), bytes);
    Outcome outcome = petitc().run("fmt", file);
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("its encoding is damaged");
    assertThat(file).hasBinaryContent(bytes);
  }

  private static byte[] formatted(byte[] bytes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(petitc().input(bytes).runInto(out, "fmt")).isEqualTo(Outcome.success(""));
    return out.toByteArray();
  }

  @Test
  void aFunctionWhoseLayoutMisleadsIsLeftAloneWithTheReason() {
    String misleading = "/* c */   g(integer c) =\n    if c then 1\n    else 2\n    + (10)";
    Outcome outcome = petitc().input(misleading + "\n" + MESSY).run("fmt");
    assertThat(outcome.out()).isEqualTo(misleading + "\n\n" + TIDY);
    assertThat(outcome.err()).contains("[misleading-indentation]", "fmt leaves this function");
    assertThat(outcome.status()).isZero();
  }
}
