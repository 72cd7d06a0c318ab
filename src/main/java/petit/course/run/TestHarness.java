package petit.course.run;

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
 * The tools needed to test compilers. Several threads may share them.
 *
 * @param llvm LLVM's tools, with {@code io.c} already built; null unless the stage is LLVM
 */
public record TestHarness(Workspace workspace, Supervisor supervisor, @Nullable Toolchain llvm) {
  /** More than the size of a correct answer to any built-in program. */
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
