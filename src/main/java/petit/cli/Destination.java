package petit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes: standard output, a device, or a file.
 *
 * <p>A file is written under another name and then renamed, so that it holds either its old
 * contents or a complete result.
 */
final class Destination {
  private static final int MOST_LINKS = 40;

  /** Writes a result. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final String name;
  private final Console console;

  Destination(String name, Console console) {
    this.name = name;
    this.console = console;
  }

  /** Ends the command if an output would overwrite an input, or another output. */
  static void refuseClashes(List<String> inputs, List<String> outputs) {
    refuseClashes(inputs, outputs, inputs);
  }

  /** {@code products} says what each output is made from, for the message. */
  static void refuseClashes(List<String> inputs, List<String> outputs, List<String> products) {
    Map<Object, String> sources = new HashMap<>();
    for (String input : inputs) {
      sources.put(identity(input.equals(Inputs.STANDARD) ? "/dev/stdin" : input), input);
    }
    Map<Object, String> writers = new HashMap<>();
    for (int i = 0; i < outputs.size(); i++) {
      String output = outputs.get(i);
      if (output.equals(Inputs.STANDARD)) {
        continue;
      }
      Object identity = identity(output);
      if (sources.containsKey(identity) && new File(output).isFile()) {
        throw Failure.usage("the output " + output + " is also an input; choose another name");
      }
      String other = writers.put(identity, products.get(i));
      if (other != null) {
        throw Failure.usage(
            other + " and " + products.get(i) + " would both be written to " + output);
      }
    }
  }

  /** Equal for two names of one file, even through links. */
  private static Object identity(String name) {
    try {
      Path path = path(name);
      if (!new File(name).exists()) {
        return path.toAbsolutePath().normalize();
      }
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      return key != null ? key : path.toRealPath();
    } catch (IOException e) {
      return name;
    }
  }

  static Path path(String name) throws IOException {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new IOException("not a valid name here", e);
    }
  }

  /** Ends the command if the file has no folder to be in, before long work is done for it. */
  static void requireFolder(String file) {
    File folder = new File(file).getAbsoluteFile().getParentFile();
    if (new File(file).isDirectory() || folder == null || !folder.isDirectory()) {
      String reason = new File(file).isDirectory() ? "it is a folder" : "no such file or directory";
      throw new Failure(Status.ENVIRONMENT, "cannot write " + file + ": " + reason);
    }
  }

  static void makeFolder(String folder) {
    try {
      if (!new File(folder).isDirectory()) {
        Files.createDirectories(path(folder));
      }
    } catch (IOException e) {
      throw Failure.of("cannot make the folder " + folder, e);
    }
  }

  void write(String text) {
    write(out -> out.write(text.getBytes(UTF_8)));
  }

  void write(Content content) {
    write(content, false);
  }

  void write(Content content, boolean executable) {
    String attempt = "cannot write " + (name.equals(Inputs.STANDARD) ? "to standard output" : name);
    try {
      if (name.equals(Inputs.STANDARD)) {
        content.writeTo(console.out());
        return;
      }
      Path file = fileToReplace();
      if (file != null) {
        replace(file, content, executable);
        return;
      }
      try (OutputStream out = new FileOutputStream(name, true)) {
        content.writeTo(out);
      }
    } catch (UncheckedIOException e) {
      throw Failure.of(attempt, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Failure.of(attempt, e);
    }
  }

  /** The file at the end of any links, or null for a device, a pipe, or a stream already open. */
  private @Nullable Path fileToReplace() throws IOException {
    Path path = path(name);
    for (int links = 0; links < MOST_LINKS; links++) {
      File file = path.toFile();
      if (name.isEmpty()
          || path.startsWith("/dev/fd")
          || path.startsWith("/proc")
          || (file.exists() && !file.isFile())) {
        return null;
      } else if (!Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new IOException("too many symbolic links");
  }

  private static void replace(Path file, Content content, boolean executable) throws IOException {
    boolean exists = file.toFile().exists();
    if (exists && !file.toFile().canWrite()) {
      throw new AccessDeniedException(file.toString());
    }
    File draft;
    do {
      draft = file.resolveSibling(".petitc-" + Long.toHexString(System.nanoTime())).toFile();
    } while (!draft.createNewFile());
    try {
      draft.deleteOnExit(); // After Ctrl-C too.
      if (exists && File.separatorChar == '/') {
        Files.setPosixFilePermissions(draft.toPath(), Files.getPosixFilePermissions(file));
      }
      try (OutputStream out = new FileOutputStream(draft)) {
        content.writeTo(out);
      }
      if (executable) {
        draft.setExecutable(true, false);
      }
      Files.move(draft.toPath(), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException | Error e) {
      draft.delete();
      throw e;
    }
  }
}
