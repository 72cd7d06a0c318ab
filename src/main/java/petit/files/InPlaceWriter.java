package petit.files;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import petit.files.Destination.Content;
import petit.host.ShutdownHooks;

/**
 * Changes the contents of a user's file. It stays the same file, so it keeps its hard links, owner,
 * group and other attributes. Renaming a new file over it would lose them.
 */
public final class InPlaceWriter {
  private InPlaceWriter() {}

  /** After a failure the file has its old contents. Ctrl-C waits until the file is complete. */
  public static void write(Path file, Content content) throws IOException {
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    Thread onExit = new Thread(finished::join);
    ShutdownHooks.add(onExit);
    try (RandomAccessFile target = new RandomAccessFile(file.toFile(), "rw")) {
      writeWithBackup(file, target, content);
    } finally {
      finished.complete(true);
      ShutdownHooks.remove(onExit);
    }
  }

  /** The backup stays only if the process is killed, or the old contents cannot be put back. */
  private static void writeWithBackup(Path file, RandomAccessFile target, Content content)
      throws IOException {
    Path backup = Files.createTempFile(file.resolveSibling("."), ".petitc-", ".backup");
    try (RandomAccessFile copy = new RandomAccessFile(backup.toFile(), "rw")) {
      overwrite(copy, out -> Files.copy(file, out));
    } catch (IOException e) {
      Files.delete(backup);
      throw e;
    }
    try {
      overwrite(target, content);
    } catch (IOException e) {
      restore(target, backup);
      throw e;
    }
    Files.delete(backup);
  }

  private static void restore(RandomAccessFile target, Path backup) throws IOException {
    try {
      overwrite(target, out -> Files.copy(backup, out));
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; its old contents are in " + backup, e);
    }
    Files.delete(backup);
  }

  /** The file is not emptied first, so it keeps the disk space that its old contents need. */
  private static void overwrite(RandomAccessFile file, Content content) throws IOException {
    file.seek(0);
    content.writeTo(new FileOutputStream(file.getFD()));
    file.setLength(file.getFilePointer());
    file.getFD().sync(); // Some file systems report a full disk only here.
  }
}
