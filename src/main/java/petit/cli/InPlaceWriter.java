package petit.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import petit.host.ShutdownHooks;

/**
 * Changes the contents of a user's file. It stays the same file, so it keeps its hard links, owner,
 * group and other attributes. Renaming a new file over it would lose them.
 */
final class InPlaceWriter {
  private InPlaceWriter() {}

  /** After a failure the file has its old contents. Ctrl-C waits until the file is complete. */
  static void write(Path file, byte[] old, byte[] contents) throws IOException {
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    Thread onExit = new Thread(finished::join);
    try {
      Runtime.getRuntime().addShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      throw new InterruptedIOException();
    }
    try {
      writeWithBackup(file, old, contents);
    } finally {
      finished.complete(true);
      ShutdownHooks.remove(onExit);
    }
  }

  /** The backup stays only if the process is killed, or the old contents cannot be put back. */
  private static void writeWithBackup(Path file, byte[] old, byte[] contents) throws IOException {
    Path backup = Files.createTempFile(file.resolveSibling("."), ".petitc-", ".backup");
    try {
      overwrite(backup, old);
    } catch (IOException e) {
      Files.delete(backup);
      throw e;
    }
    try {
      overwrite(file, contents);
    } catch (IOException e) {
      restore(file, old, backup);
      throw e;
    }
    Files.delete(backup);
  }

  private static void restore(Path file, byte[] old, Path backup) throws IOException {
    try {
      overwrite(file, old);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + "; its old contents are in " + backup, e);
    }
    Files.delete(backup);
  }

  /** The file is not emptied first, so it keeps the disk space that its old contents need. */
  private static void overwrite(Path file, byte[] contents) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(contents);
      out.setLength(contents.length);
    }
  }
}
