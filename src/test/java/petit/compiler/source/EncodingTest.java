package petit.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.testing.Outcome;

class EncodingTest {
  private static final String VALID = "/* ação, 5€ */\nmain(integer i) =\n\twrite(7 / i)\n";
  private static final String WRONG = "/* ação, 5€ */ f(integer n) =\n\t/* é */ m\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyWayToSaveAFileGivesTheSameResult(String encoding) throws IOException {
    for (String clean : List.of(VALID, WRONG)) {
      Path file = Files.writeString(folder.resolve("a.pt"), clean);
      Outcome fromPath = petitc().run(file);
      Outcome fromInput = petitc().input(clean).run();
      for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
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
                "petitc: error: cannot read standard input: it is a binary file, not Petit source text\n"));
    assertThat(petitc().run("src"))
        .isEqualTo(
            new Outcome(
                3, "", "petitc: error: cannot read src: it is a folder, not a source file\n"));
  }
}
