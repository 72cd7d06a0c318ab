package petit.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import petit.host.Console;
import petit.host.Failure;

/**
 * Where a result goes: standard output, a device, or a file.
 *
 * <p>A file is written under another name and then renamed, so that it holds either its old
 * contents or a complete result. If renaming would lose its hard links, owner or group, the
 * complete result is copied into it instead.
 */
public record Destination(String name, Console console) {
  private static final int MAX_LINKS = 40;
  private static final Pattern DESCRIPTOR_FOLDER =
      Pattern.compile("/dev/fd|/proc/[^/]+(/task/\\d+)?/fd");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final String RUN_ID = Long.toHexString(System.nanoTime());

  /** Writes a result. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static Path path(String name) throws IOException {
    Inputs.requireDecodable(name);
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new IOException("not a valid name here", e);
    }
  }

  /** Ends the command if the file's folder does not exist. Call it before any long work. */
  public static void requireFolder(String file) {
    File folder = new File(file).getAbsoluteFile().getParentFile();
    boolean namesFolder = file.endsWith("/") || new File(file).isDirectory();
    if (namesFolder || folder == null || !folder.isDirectory()) {
      String reason = namesFolder ? "that names a folder, not a file" : "no such file or directory";
      throw Failure.environment("cannot write " + file + ": " + reason);
    }
  }

  public static void makeFolder(String folder) {
    try {
      if (!new File(folder).isDirectory()) {
        Files.createDirectories(path(folder));
      }
    } catch (IOException e) {
      throw Failure.of("cannot make the folder " + folder, e);
    }
  }

  public void write(String text) {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  public void write(Content content) {
    write(content, false);
  }

  public void write(Content content, boolean executable) {
    String action = "cannot write " + (name.equals(Inputs.STANDARD) ? "to standard output" : name);
    try {
      if (name.equals(Inputs.STANDARD)) {
        content.writeTo(console.out());
        return;
      }
      if (name.endsWith("/") || name.endsWith(File.separator)) {
        throw new IOException("that names a folder, not a file");
      }
      Path file = followLinks(name);
      if (!name.isEmpty() && !isStream(name)) {
        replace(file, content, executable);
        return;
      }
      // Linux would reopen the file behind a descriptor for writing, even if it is an input.
      if (isDescriptor(file)
          && !Files.getPosixFilePermissions(file, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
        throw new IOException("it is not open for writing");
      }
      try (OutputStream out = new FileOutputStream(name, true)) {
        content.writeTo(out);
      }
    } catch (UncheckedIOException e) {
      throw Failure.of(action, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Failure.of(action, e);
    }
  }

  /** Whether the name leads to an open stream, a pipe or a device. These are only appended to. */
  public static boolean isStream(String name) {
    try {
      return name.equals(Inputs.STANDARD)
          || isDescriptor(followLinks(name))
          || (new File(name).exists() && !new File(name).isFile());
    } catch (IOException e) {
      return false; // Writing to it will report the error.
    }
  }

  /** The path at the end of any symbolic links. It stops at a file descriptor. */
  public static Path followLinks(String name) throws IOException {
    Path path = path(name);
    for (int links = 0; links < MAX_LINKS; links++) {
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many symbolic links");
  }

  /** Whether the path names a stream that is already open, as {@code /dev/fd/1} does. */
  private static boolean isDescriptor(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    return folder != null
        && NUMBER.matcher(String.valueOf(path.getFileName())).matches()
        && DESCRIPTOR_FOLDER.matcher(folder.toFile().getCanonicalPath()).matches();
  }

  private static void replace(Path file, Content content, boolean executable) throws IOException {
    boolean exists = file.toFile().exists();
    if (exists && !file.toFile().canWrite()) {
      throw new AccessDeniedException(file.toString());
    }
    File temporary = createTemporary(file);
    try {
      temporary.deleteOnExit(); // This also covers Ctrl-C.
      boolean inPlace =
          exists && File.separatorChar == '/' && !copyAttributes(file, temporary.toPath());
      // It is empty. If it were opened to be emptied again, ext4 would write it to the disk at
      // once.
      try (OutputStream out = new FileOutputStream(temporary, true)) {
        content.writeTo(out);
      }
      if (inPlace) {
        InPlaceWriter.write(file, out -> Files.copy(temporary.toPath(), out));
      }
      if (executable && File.separatorChar == '/') {
        makeExecutable(inPlace ? file : temporary.toPath());
      }
      if (!inPlace) {
        Files.move(temporary.toPath(), file, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      temporary.delete();
    }
  }

  /** Whoever may read the file may then run it. So a new executable follows the umask. */
  private static void makeExecutable(Path file) throws IOException {
    String permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    if (!permissions.matches("(?:r.x|-..)*")) {
      Files.setPosixFilePermissions(
          file, PosixFilePermissions.fromString(permissions.replaceAll("r(.).", "r$1x")));
    }
  }

  /** Each thread reuses one name, because Java tries to delete every such name when it exits. */
  private static File createTemporary(Path beside) throws IOException {
    String suffix = RUN_ID + "-" + Integer.toHexString(Thread.currentThread().hashCode());
    File temporary = beside.resolveSibling(".petitc-" + suffix).toFile();
    while (!temporary.createNewFile()) {
      temporary = beside.resolveSibling(".petitc-" + Long.toHexString(System.nanoTime())).toFile();
    }
    return temporary;
  }

  /**
   * Copies the permissions, group and owner. Returns false if renaming {@code replacement} over the
   * file would still lose its owner, group or hard links.
   */
  private static boolean copyAttributes(Path file, Path replacement) throws IOException {
    Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(file));
    try {
      for (String id : List.of("unix:gid", "unix:uid")) {
        Files.setAttribute(replacement, id, Files.getAttribute(file, id));
      }
    } catch (FileSystemException notAllowed) {
      return false;
    }
    return !hasOtherLinks(file);
  }

  public static boolean hasOtherLinks(Path file) throws IOException {
    return File.separatorChar == '/' && (int) Files.getAttribute(file, "unix:nlink") > 1;
  }
}
