package petit.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.course.work.BuildWarnings;
import petit.process.RunResult;

class PlatformsTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, apt, -ll, sudo apt install libfl-dev",
    "Linux, dnf, yacc, sudo dnf install byacc",
    "Linux, pacman, bwrap, sudo pacman -S bubblewrap",
    "Linux, pacman, -ll,",
    "Linux, brew, flex,",
    "Mac OS X, apt, -lfl,",
    "Linux, apt, gcc-12,",
    "Mac OS X, brew, clang, xcode-select --install",
    "Mac OS X, brew, cmake, brew install cmake"
  })
  void adviceOnAToolFitsTheSystem(
      String system, String manager, String tool, String command, @TempDir Path folder)
      throws IOException {
    Files.createFile(folder.resolve(manager));
    assertThat(Platform.named(system).commandToInstall(tool, List.of(folder.toFile())))
        .isEqualTo(command);
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted, AppArmor",
    "Linux, bwrap: setting up uid map: Permission denied, AppArmor",
    "Linux, bwrap: No permissions to create new namespace, Docker",
    "Mac OS X, cannot find bwrap, needs Linux"
  })
  void adviceOnTheSandboxFitsTheError(String system, String error, String advice) {
    assertThat(Platform.named(system).adviceOnSandbox(error)).contains(advice);
  }

  @Test
  void onlyWindowsIgnoresTheCaseOfAVariable() {
    assertThat(Platform.named("Windows 11").variables(Map.of("Path", "a")).get("PATH"))
        .isEqualTo("a");
    assertThat(Platform.named("Linux").variables(Map.of("Path", "a"))).doesNotContainKey("PATH");
  }

  @Test
  void aCrashIsSeenInTheWordsOfMacos() {
    assertThat(
            RunResult.of(0, new byte[0], "Abort trap: 6\n", Duration.ZERO)
                .withHiddenCrash()
                .describeStatus())
        .contains("SIGABRT");
    assertThat(BuildWarnings.undefinedSymbols("  \"_main\", referenced from:"))
        .containsExactly("main");
  }
}
