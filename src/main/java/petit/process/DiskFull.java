package petit.process;

import org.jspecify.annotations.Nullable;
import petit.host.ToolException;

/** The temporary folder has no room left. */
public final class DiskFull extends ToolException {
  private static final long serialVersionUID = 1;

  public DiskFull(Workspace workspace, @Nullable String reason) {
    super(
        ("cannot write a temporary file in " + workspace.parent() + ": " + reason)
            + "; make room there, or set TMPDIR");
  }
}
