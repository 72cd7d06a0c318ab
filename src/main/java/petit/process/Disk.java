package petit.process;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.files.Folders;
import petit.host.ToolException;

/** Checks the disk of a workspace, so that its faults are not blamed on a student's compiler. */
public record Disk(Workspace workspace) {
  /** Roughly the space that a tool needs to link a small program. */
  private static final int TOOL_BYTES = 32 << 10;

  /** A tool may remove its incomplete output, and then only its message shows what happened. */
  private static final Pattern NO_SPACE =
      Pattern.compile(
          "No space left on device|Disk quota exceeded|File too large|File size limit exceeded");

  public long freeBytes() {
    return workspace.file(".").toFile().getUsableSpace();
  }

  /** Throws {@link DiskFull} unless a file of that size can be written. */
  public void requireSpace(int bytes) throws IOException {
    Path probe = workspace.newName();
    try {
      workspace.write(probe, new byte[bytes]);
    } finally {
      Folders.delete(probe);
    }
  }

  /** After a tool has failed, throws {@link DiskFull} if the tool says so, or if it is so now. */
  public void requireNotFull(String toolOutput) throws IOException {
    Matcher reason = NO_SPACE.matcher(toolOutput);
    if (reason.find()) {
      throw new DiskFull(workspace, reason.group());
    }
    requireSpace(TOOL_BYTES);
  }

  /** Throws {@link DiskFull} if a process may have lost output because the disk is full. */
  void requireCanGrow(Path output) throws IOException {
    try {
      Files.write(output, new byte[1], StandardOpenOption.APPEND, NOFOLLOW_LINKS);
    } catch (IOException e) {
      requireSpace(TOOL_BYTES); // If there is room, only this file has reached a limit on its size.
    }
  }

  /** Throws if the disk is mounted with {@code noexec}. */
  public void requireRunnable() throws IOException {
    Path probe = workspace.write(workspace.newName(), "");
    if (probe.toFile().setExecutable(true) && !Files.isExecutable(probe)) {
      throw new ToolException(
          "cannot run programs in %s, which is mounted noexec; set TMPDIR to another folder"
              .formatted(workspace.parent()));
    }
  }
}
