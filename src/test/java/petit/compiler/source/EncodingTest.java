package petit.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.files.SourceReader;
import petit.testing.Outcome;

class EncodingTest {
  private static final String VALID = "/* ação, 5€ */\nmain(integer i) =\n\twrite(7 / i)\n";
  private static final String WRONG = "/* ação, 5€ */ f(integer n) =\n\t/* é */ m\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void everyWayToSaveAFileGivesTheSameResult(String encoding) throws IOException {
    for (String clean : List.of(VALID, WRONG)) {
      Path file = Files.writeString(folder.resolve("a.pt"), clean);
      Outcome fromPath = petitc().run(file);
      Outcome fromInput = petitc().input(clean).run();
      for (String mark : encoding.equals("UTF-8") ? List.of("", "\uFEFF") : List.of("\uFEFF")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          for (String end : List.of("", "\u001A")) {
            byte[] bytes = (mark + clean.replace("\n", lineEnd) + end).getBytes(encoding);
            assertThat(petitc().run(Files.write(file, bytes))).isEqualTo(fromPath);
            assertThat(petitc().input(bytes).run()).isEqualTo(fromInput);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\f", "\u000B", "\u0085", "\u2028", "😀"})
  void onlyThreeThingsEndALine(String character) {
    assertThat(petitc().input("/*" + character + "*/#").run("-l").out())
        .startsWith("Line 1, column 6:");
  }

  @Test
  void aBinaryFileOrAFolderGetsOneMessage() {
    byte[] elf = Arrays.copyOf(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1}, 64);
    assertThat(petitc().input(elf).run())
        .isEqualTo(
            new Outcome(
                3,
                "",
                "petitc: error: cannot read standard input: it is a binary file, or UTF-16 with no byte-order mark; save the program as UTF-8\n"));
    assertThat(petitc().run("src"))
        .isEqualTo(
            new Outcome(
                3, "", "petitc: error: cannot read src: it is a folder, not a source file\n"));
  }

  @Test
  void onlyACommentMayHoldBytesThatAreNotUtf8() throws IOException {
    assertThat(petitc().input(VALID.getBytes("windows-1252")).run())
        .isEqualTo(petitc().input(VALID).run());
    for (String text :
        List.of("f(integer ação) = 1", "f(integer n) =\u00A0n", "f(integer n) = \"é\"")) {
      Outcome outcome = petitc().input(text.getBytes("windows-1252")).run("--check");
      assertThat(outcome.err()).containsOnlyOnce("(a byte that is not UTF-8)");
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(petitc().input(text.getBytes("windows-1252")).run("-l").out())
          .contains("not UTF-8");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsItsMark(String encoding) throws IOException {
    assertThat(petitc().input(VALID.getBytes(encoding)).run().err())
        .contains("UTF-16 with no byte-order mark");
  }

  @Test
  void aStreamThatCannotBeReadIsNotCalledTooLarge() {
    InputStream folder =
        new BrokenInputStream(() -> new IOException("Is a directory")) {
          @Override
          public int available() {
            return Integer.MAX_VALUE; // Linux says this of a folder.
          }
        };
    assertThatIOException().isThrownBy(() -> SourceReader.read("", folder));
  }
}
