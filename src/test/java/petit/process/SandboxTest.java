package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.RunResult.Ending;
import petit.testing.Tools;

/** Each command has a sandbox of its own. */
class SandboxTest {
  private static final String PROCESSES = "cat /proc/[0-9]*/comm";

  @TempDir Path temporary;
  private Workspace workspace;
  private Supervisor supervisor;
  private Path folder;

  @BeforeEach
  void makeSandbox() throws Exception {
    Tools.needSandbox();
    workspace = new Workspace(Map.of("TMPDIR", temporary.toString()));
    ToolSearch search = new ToolSearch(System.getenv());
    Sandbox sandbox = new Sandbox(search, workspace, List.of(), workspace.file("io.o"));
    supervisor = Supervisor.plain(workspace).withVariables(Map.of("EXTRA", "given")).in(sandbox);
    folder = workspace.newFolder();
  }

  @AfterEach
  void close() {
    if (workspace != null) {
      workspace.close();
    }
  }

  private RunResult run(String script) throws IOException {
    return run(script, Duration.ofMinutes(1));
  }

  private RunResult run(String script, Duration limit) throws IOException {
    return supervisor.run(List.of("/bin/sh", "-c", script), folder, "é\n".getBytes(UTF_8), limit);
  }

  @Test
  void aCommandHasItsStreamsAndNoneOfTheUsersVariables() throws Exception {
    RunResult result = run("cat; echo $HOME $EXTRA $USER >&2; exit 255");
    assertThat(result.out()).isEqualTo("é\n");
    assertThat(result.err()).isEqualTo("/tmp given\n");
    assertThat(result.status()).isEqualTo(255);
  }

  @Test
  void aCommandLeavesNothingRunning() throws Exception {
    assertThat(run("setsid sleep 100 & until " + PROCESSES + " | grep sleep; do :; done").out())
        .contains("sleep");
    assertThat(run(PROCESSES).out()).contains("sh").doesNotContain("sleep");
  }

  @Test
  void aHangEndsAtTheLimit() throws Exception {
    assertThat(run("sleep 100", Duration.ofMillis(100)).ending()).isEqualTo(Ending.OUT_OF_TIME);
  }

  @Test
  void theLimitOnProcessesHolds() throws Exception {
    RunResult result = run("for i in $(seq 300); do sleep 50 & done; wait");
    assertThat(result.err()).contains("more than 256 processes");
    assertThat(result.status()).isEqualTo(137);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/tmp/a", "/tmp/.hidden", "/dev/shm/a", "../beside"})
  void aTemporaryFileIsGoneForTheNextCommand(String file) throws Exception {
    assertThat(run("touch " + file + " 2>&1; exit 3").status()).isEqualTo(3);
    assertThat(run("test -e " + file).status()).isEqualTo(1);
  }

  @Test
  void aCommandCannotSwapItsOutputForAnotherFile() throws Exception {
    Path secret = Files.writeString(temporary.resolve("secret"), "secret");
    String swap = "echo mine; ln -sf '" + secret + "' \"$(readlink /proc/$$/fd/1)\"";
    assertThat(run(swap).out()).isEqualTo("mine\n");
    assertThat(secret).hasContent("secret");
  }

  @Test
  void whatWorksAtHomeWorksHere() throws Exception {
    assertThat(run("whoami; echo shared >/dev/shm/a; cat /dev/shm/a; wc -l </etc/passwd").out())
        .isEqualTo("student\nshared\n1\n");
  }
}
