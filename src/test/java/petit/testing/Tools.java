package petit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import petit.host.tools.ToolSearch;

/** The external tools that tests need. A setting such as PETITC_LLI=lli-22 chooses a version. */
public final class Tools {
  private Tools() {}

  /**
   * How many random programs to try. -Dseeds sets the number. The default is {@code all} if
   * CI=true, and a fifth of it otherwise.
   */
  public static int seeds(int all) {
    return Integer.getInteger("seeds", "true".equals(System.getenv("CI")) ? all : all / 5);
  }

  /** Finds a tool. If it is missing, the test is skipped, or fails if CI=true. */
  public static Path need(String name) throws IOException {
    Path tool = new ToolSearch(System.getenv()).find(name);
    if (tool == null) {
      String reason = "this test needs " + name + ", which is not installed";
      assertThat(System.getenv("CI")).withFailMessage(reason).isNotEqualTo("true");
      Assumptions.abort(reason);
    }
    return tool;
  }

  /** Skips the test if this machine cannot run bubblewrap. */
  public static void needSandbox() throws Exception {
    need("bwrap");
    Assumptions.assumeTrue(
        Processes.run(
                    "", Processes.command("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true"))
                .status()
            == 0,
        "this machine does not allow user namespaces");
  }
}
