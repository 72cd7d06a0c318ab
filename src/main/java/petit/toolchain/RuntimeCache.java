package petit.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import petit.compiler.text.Resources;
import petit.files.UserCache;
import petit.host.ToolException;
import petit.process.Workspace;

/**
 * Keeps a compiled {@code host.c}, which includes {@code io.c}, in the user's cache folder. It is
 * only a cache: an entry that is stale, damaged, unwritable or another user's costs time and
 * nothing else.
 *
 * <p>An entry has all that the object file depends on, then a checksum, and then the object file.
 */
record RuntimeCache(
    Path compiler, List<String> flags, Workspace workspace, Map<String, String> environment) {

  /** Puts {@code host.o} in the workspace, and links with it. */
  void use(IORunnable link) throws IOException {
    Path object = workspace.file("host.o");
    Path real = compiler.toRealPath();
    String identity = real + " " + flags;
    String io = Resources.text("io.c");
    String host = Resources.text("host.c");
    String key =
        identity + " " + Files.size(real) + " " + real.toFile().lastModified() + "\n" + io + host;
    Path entry = UserCache.entry(environment, "io", identity);
    byte[] cached = entry == null ? null : read(entry, key);
    if (cached != null) {
      try {
        workspace.write(object, cached);
        link.run();
        return;
      } catch (ToolException e) {
        // A script may have stayed the same, while the compiler that it runs has changed.
      }
    }
    workspace.write(workspace.file("io.c"), io);
    workspace.write(workspace.file("host.c"), host);
    new ToolRunner(workspace)
        .run(
            compiler,
            Stream.concat(flags.stream(), Stream.of("-c", "host.c", "-o", "host.o"))
                .toArray(String[]::new));
    link.run();
    if (entry != null) {
      byte[] bytes = contents(key, Files.readAllBytes(object));
      workspace.whileOpen(() -> UserCache.store(entry, bytes));
    }
  }

  private byte @Nullable [] read(Path entry, String key) {
    try {
      PosixFileAttributes file =
          Files.readAttributes(entry, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      boolean isOwn =
          file.owner().equals(Files.getOwner(workspace.file(".")))
              && !file.permissions().contains(PosixFilePermission.OTHERS_WRITE)
              && !file.permissions().contains(PosixFilePermission.GROUP_WRITE);
      if (!isOwn || !file.isRegularFile() || file.size() > 1 << 20) {
        return null;
      }
      byte[] bytes = Files.readAllBytes(entry);
      byte[] object =
          Arrays.copyOfRange(
              bytes, Math.min(bytes.length, key.getBytes(UTF_8).length + Long.BYTES), bytes.length);
      return Arrays.equals(bytes, contents(key, object)) ? object : null;
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }

  private static byte[] contents(String key, byte[] object) {
    CRC32 checksum = new CRC32();
    checksum.update(object);
    byte[] start = key.getBytes(UTF_8);
    return ByteBuffer.allocate(start.length + Long.BYTES + object.length)
        .put(start)
        .putLong(checksum.getValue())
        .put(object)
        .array();
  }
}
