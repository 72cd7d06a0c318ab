package petit.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import petit.process.Supervisor.RunResult;
import petit.process.Supervisor.StopReason;
import petit.testing.Tools;

/** Commands that share a sandbox behave as those that have one each. */
class SharedSandboxTest {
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
    supervisor = new Supervisor(workspace, search, Map.of("EXTRA", "given")).in(sandbox);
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

  private List<RunResult> runShared(String... scripts) throws IOException {
    return supervisor.inOneSandbox(
        folder,
        () -> {
          List<RunResult> results = new ArrayList<>();
          for (String script : scripts) {
            results.add(run(script));
          }
          return results;
        });
  }

  @Test
  void theResultsAreTheSame() throws Exception {
    String[] scripts = {
      "cat; echo wrong >&2; exit 255",
      "exit 0",
      "kill -SEGV $$",
      "printf '%s|' \"it's\" 'ação $HOME `id`' 'two\nlines' \\\\",
      "pwd; echo $HOME $TMPDIR $EXTRA $USER; ulimit -f; ulimit -c; ls /proc/self/fd",
      "echo text >/dev/stdout",
      "touch /usr/x /x; ls '" + temporary + "'/*/probe",
      "kill 0; echo alive",
      "yes",
      "echo still here"
    };
    List<RunResult> shared = runShared(scripts);
    for (int i = 0; i < scripts.length; i++) {
      RunResult alone = run(scripts[i]);
      String[] varying =
          alone.stopReason() == StopReason.EXITED
              ? new String[] {"time"}
              : new String[] {"time", "status"};
      assertThat(shared.get(i))
          .as(scripts[i])
          .usingRecursiveComparison()
          .ignoringFields(varying)
          .isEqualTo(alone);
    }
  }

  @Test
  void theSandboxIsSharedUntilTheWorkEnds() throws Exception {
    assertThat(runShared("echo $$", "echo $$"))
        .extracting(RunResult::out)
        .containsExactly("2\n", "3\n");
    assertThat(run("echo $$").out()).isEqualTo("2\n");
    assertThat(ProcessHandle.current().descendants())
        .noneMatch(it -> it.info().commandLine().orElse("").contains(folder.toString()));
  }

  @Test
  void aCommandLeavesNothingRunning() throws Exception {
    List<RunResult> results =
        runShared(
            "setsid sleep 100 & until " + PROCESSES + " | grep sleep; do :; done",
            "sleep 0.2",
            PROCESSES);
    assertThat(results.get(0).out()).contains("sleep");
    assertThat(results.get(2).out()).doesNotContain("sleep");
  }

  @Test
  void theCommandAfterAHangRunsAsUsual() throws Exception {
    List<RunResult> results =
        supervisor.inOneSandbox(
            folder, () -> List.of(run("sleep 100", Duration.ofMillis(100)), run(PROCESSES)));
    assertThat(results.get(0).stopReason()).isEqualTo(StopReason.OUT_OF_TIME);
    assertThat(results.get(1).out()).contains("sh").doesNotContain("sleep");
  }

  @Test
  void theLimitOnProcessesHolds() throws Exception {
    List<RunResult> results =
        runShared("for i in $(seq 300); do sleep 50 & done; wait", "echo next");
    assertThat(results.get(0).err()).contains("more than 256 processes");
    assertThat(results.get(0).status()).isEqualTo(137);
    assertThat(results.get(1).out()).isEqualTo("next\n");
  }

  @Test
  void aCommandCannotSpeakForTheShell() throws Exception {
    String script = "(printf 000 >/proc/1/fd/1); (echo exit >/proc/1/fd/0); exit 7";
    assertThat(runShared(script, "exit 8")).extracting(RunResult::status).containsExactly(7, 8);
  }

  @Test
  void commandsStillRunWhereNoSandboxCanBeShared() throws Exception {
    Path old =
        Files.writeString(
            temporary.resolve("bwrap"),
            "#!/bin/sh\ncase $* in *--as-pid-1*) exit 1 ;; esac\nexec "
                + Tools.need("bwrap")
                + " \"$@\"\n");
    assertThat(old.toFile().setExecutable(true)).isTrue();
    ToolSearch search = new ToolSearch(Map.of("PATH", temporary.toString()));
    supervisor = supervisor.in(new Sandbox(search, workspace, List.of(), workspace.file("io.o")));
    assertThat(runShared("exit $$", "exit $$")).extracting(RunResult::status).containsExactly(2, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/tmp/a", "/tmp/.hidden", "../beside"})
  void aTemporaryFileIsGoneForTheNextCommand(String file) throws Exception {
    List<RunResult> results = runShared("touch " + file + " 2>&1; exit 3", "test -e " + file);
    assertThat(results).extracting(RunResult::status).containsExactly(3, 1);
  }

  @Test
  void aCommandCannotSwapItsOutputForAnotherFile() throws Exception {
    Path secret = Files.writeString(temporary.resolve("secret"), "secret");
    String swap = "echo mine; ln -sf '" + secret + "' \"$(readlink /proc/$$/fd/1)\"";
    assertThat(runShared(swap).get(0).out()).isEqualTo("mine\n");
    assertThat(secret).hasContent("secret");
  }

  @Test
  void aCommandThatBlocksTheLinksOnlyEndsTheSharing() throws Exception {
    String block = "cd \"$(dirname \"$(readlink /proc/$$/fd/1)\")\" && touch $(seq -f n%g 100)";
    List<RunResult> results = runShared(block, "exit $$");
    assertThat(results).extracting(RunResult::status).containsExactly(0, 2);
  }
}
