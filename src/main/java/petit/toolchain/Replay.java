package petit.toolchain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import petit.process.Workspace;

/**
 * Lets a program start again in another engine, without its user seeing that. A Petit program
 * depends only on its input. So the second run gets the input that the first has read, and skips as
 * many lines as the first has printed.
 */
public final class Replay {
  private final InputStream in;
  private final OutputStream out;
  private final ByteArrayOutputStream earlierInput = new ByteArrayOutputStream();
  private boolean inputHasEnded;
  private int linesPrinted;
  private long bytesPrinted;

  /** The time of the start, moved forward by each wait for input. */
  private long start = System.nanoTime();

  public Replay(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  /** How long the first run has taken, without its waits for input. */
  public long busyMilliseconds() {
    return (System.nanoTime() - start) / 1_000_000;
  }

  /** The input of the first run. */
  public InputStream input() {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        long before = System.nanoTime();
        int count = super.read(bytes, offset, length);
        start += System.nanoTime() - before;
        earlierInput.write(bytes, offset, Math.max(count, 0));
        inputHasEnded = count < 0;
        return count;
      }
    };
  }

  /** The output of the first run. */
  public OutputStream output() {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        this.out.write(bytes, offset, length);
        bytesPrinted += length;
        for (int i = offset; i < offset + length; i++) {
          linesPrinted += bytes[i] == '\n' ? 1 : 0;
        }
      }
    };
  }

  /** The second run, as a native program. {@code io.c} reads the file that this writes. */
  public ProcessBuilder inNativeProgram(Path executable, Workspace workspace) throws IOException {
    if (putBack(in, earlierInput.size())) {
      earlierInput.reset();
      inputHasEnded = false;
    }
    String numbers =
        ProcessHandle.current().pid() + " " + linesPrinted + (inputHasEnded ? " 1\n" : " 0\n");
    Path file =
        workspace.write(
            workspace.newName(),
            (numbers + earlierInput.toString(ISO_8859_1)).getBytes(ISO_8859_1));
    ProcessBuilder builder = new ProcessBuilder(executable.toString()).inheritIO();
    builder.environment().put("PETIT_REPLAY", file.toString());
    return builder;
  }

  /** Moves back in an input that is a file, and returns whether that worked. */
  public static boolean putBack(InputStream in, int bytes) {
    try {
      return bytes > 0 && in instanceof FileInputStream && in.skip(-bytes) == -bytes;
    } catch (IOException e) {
      return false; // It is a pipe or a terminal.
    }
  }

  /** The input of a second run in the interpreter. */
  public InputStream inputAgain() {
    InputStream earlier = new ByteArrayInputStream(earlierInput.toByteArray());
    return inputHasEnded ? earlier : new SequenceInputStream(earlier, in);
  }

  /** The output of a second run in the interpreter. */
  public OutputStream outputAgain() {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        int skipped = (int) Math.min(length, bytesPrinted);
        bytesPrinted -= skipped;
        this.out.write(bytes, offset + skipped, length - skipped);
      }
    };
  }
}
