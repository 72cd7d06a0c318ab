package petit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  @Test
  void anExpectedOutputIsWatchedButAProgramOfTheSameNameIsNot(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.out"), "Program\n");
    Path kept = folder.resolve("kept");
    assertThat(Watch.isInput(file, kept)).isTrue();
    file.toFile().setExecutable(true);
    assertThat(Watch.isInput(file, kept)).isFalse();
  }
}
