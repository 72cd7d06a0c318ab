package petit.course.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import petit.files.Folders;
import petit.host.ToolException;
import petit.process.Supervisor;
import petit.process.ToolSearch;
import petit.process.Workspace;
import petit.toolchain.Toolchain;

/**
 * The means to build and run a student's code. Several threads may share it.
 *
 * @param llvm with {@code io.c} already compiled; null until {@link #withLlvm} is called
 */
public record TestHarness(ToolSearch tools, Supervisor supervisor, @Nullable Toolchain llvm) {
  /** The user's own settings for make must not change a build. */
  private static final Map<String, String> PLAIN_MAKE =
      Map.of("MAKEFLAGS", "", "GNUMAKEFLAGS", "", "MAKEFILES", "");

  public static TestHarness in(Workspace workspace, Map<String, String> environment)
      throws IOException {
    ToolSearch tools = new ToolSearch(environment);
    Supervisor supervisor =
        Supervisor.plain(workspace)
            .withSetsid(tools.find("setsid"))
            .withVariables(SanitizerReport.settings(environment))
            .withVariables(PLAIN_MAKE);
    return new TestHarness(tools, supervisor, null);
  }

  public Workspace workspace() {
    return supervisor.workspace();
  }

  /** A harness that can also build and run LLVM IR. */
  public TestHarness withLlvm() throws IOException {
    Toolchain found = Toolchain.findStrict(tools);
    if (found == null) {
      throw new ToolException(Toolchain.missing(tools));
    }
    workspace().disk().requireRunnable();
    found.buildRuntime(workspace());
    return new TestHarness(tools, supervisor, found);
  }

  public TestHarness with(Supervisor other) {
    return new TestHarness(tools, other, llvm);
  }

  /** Does some work in a new folder, and then deletes the folder. */
  public <T> T inNewFolder(IOFunction<Path, T> work) throws IOException {
    Path folder = workspace().newFolder();
    try {
      return work.apply(folder);
    } finally {
      Folders.delete(folder);
    }
  }
}
