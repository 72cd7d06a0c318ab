package petit.compare.trial;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import petit.compare.exam.Stage;
import petit.toolchain.Supervisor;
import petit.toolchain.ToolException;
import petit.toolchain.ToolSearch;
import petit.toolchain.Toolchain;
import petit.toolchain.Workspace;

/**
 * What it takes to try compilers, any number at once.
 *
 * @param llvm with {@code io.c} built already; null before the last stage
 */
public record Bench(Workspace workspace, Supervisor supervisor, @Nullable Toolchain llvm) {
  public static Bench in(Workspace workspace, Stage stage, Map<String, String> environment)
      throws IOException {
    ToolSearch search = new ToolSearch(environment);
    Toolchain llvm = stage == Stage.LLVM ? Toolchain.findStrict(search) : null;
    if (llvm != null) {
      llvm.buildRuntime(workspace);
    } else if (stage == Stage.LLVM) {
      throw new ToolException(Toolchain.MISSING);
    }
    return new Bench(workspace, new Supervisor(workspace, search), llvm);
  }
}
