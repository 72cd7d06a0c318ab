package petit.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run starts from the folder that the build left. */
class FolderCopiesTest {
  @TempDir Path temporary;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo more >> data",
        "echo DATA > data",
        "touch new .hidden sub/new ../beside",
        "rm -r sub",
        "rm data; mkdir data",
        "ln -sf /dev/null data",
        "chmod -x tool",
        "chmod 0 sub",
        "cp -p data old; echo DATA > data; touch -r old data",
        "mv data sub/inner",
        "rm -r \"$PWD\""
      })
  void aRunDoesNotSeeWhatAnEarlierOneDid(String change) throws Exception {
    try (Workspace workspace = new Workspace(Map.of("TMPDIR", temporary.toString()))) {
      Supervisor supervisor = Supervisor.plain(workspace);
      Path built = workspace.newFolder();
      supervisor.run(
          shell(
              "echo data > data; mkdir sub; echo inner > sub/inner; echo 'echo tool' > tool; chmod +x tool; mkfifo pipe"),
          built,
          Duration.ofMinutes(1));
      FolderCopies copies = new FolderCopies(workspace, built);
      for (int run = 0; run < 3; run++) {
        RunResult result =
            supervisor.runInCopy(
                shell("find .. ! -type d | sort; cat data sub/inner; ./tool; " + change),
                copies,
                new byte[0],
                Duration.ofMinutes(1));
        assertThat(result.out())
            .isEqualTo("../copy/data\n../copy/sub/inner\n../copy/tool\ndata\ninner\ntool\n");
      }
    }
  }

  private static List<String> shell(String line) {
    return List.of("/bin/sh", "-c", line);
  }
}
