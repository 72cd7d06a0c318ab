package petit.course.compare.trial;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.course.compare.exam.Stage;
import petit.host.tools.Supervisor;
import petit.host.tools.ToolException;
import petit.host.tools.ToolSearch;
import petit.host.tools.Toolchain;
import petit.host.tools.Workspace;

/**
 * What it takes to try compilers, any number at once.
 *
 * @param llvm with {@code io.c} built already; null before the last stage
 */
public record TestHarness(Workspace workspace, Supervisor supervisor, @Nullable Toolchain llvm) {
  /** More than a right answer to any built-in program takes. */
  public static final int ANSWER_BYTES = 256 << 10;

  public static TestHarness in(Workspace workspace, Stage stage, Map<String, String> environment)
      throws IOException {
    ToolSearch search = new ToolSearch(environment);
    Toolchain llvm = stage == Stage.LLVM ? Toolchain.findStrict(search) : null;
    if (llvm != null) {
      llvm.buildRuntime(workspace);
    } else if (stage == Stage.LLVM) {
      throw new ToolException(Toolchain.MISSING);
    }
    return new TestHarness(workspace, new Supervisor(workspace, search), llvm);
  }
}
