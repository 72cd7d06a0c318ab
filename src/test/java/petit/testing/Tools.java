package petit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import petit.process.ToolSearch;

/** The external tools that tests need. A setting such as PETITC_LLI=lli-22 chooses a version. */
public final class Tools {
  private static final boolean IS_CI = "true".equals(System.getenv("CI"));

  private Tools() {}

  /**
   * How many random programs to try. -Dseeds sets the number. The default is {@code all} if
   * CI=true, and a fifth of it otherwise.
   */
  public static int seeds(int all) {
    return Integer.getInteger("seeds", IS_CI ? all : all / 5);
  }

  /** Finds a tool. If it is missing, the test is skipped, or fails if CI=true. */
  public static Path need(String name) throws IOException {
    Path tool = new ToolSearch(System.getenv()).find(name);
    require(tool != null, "this test needs " + name + ", which is not installed");
    return tool;
  }

  /** Skips the test if this machine cannot run bubblewrap, or fails it if CI=true. */
  public static void needSandbox() throws Exception {
    Outcome trial =
        Processes.run("", need("bwrap"), "--unshare-all", "--ro-bind", "/", "/", "true");
    require(trial.status() == 0, "this test needs a sandbox: " + trial.err().strip());
  }

  private static void require(boolean condition, String reason) {
    assertThat(condition || !IS_CI).withFailMessage(reason).isTrue();
    Assumptions.assumeTrue(condition, reason);
  }
}
