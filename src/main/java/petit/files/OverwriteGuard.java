package petit.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import petit.compiler.Pipeline;
import petit.host.Failure;

/** Ends a command before it overwrites one of the user's sources or inputs. */
public final class OverwriteGuard {
  /** A larger file is parsed only if it has hard links, since one of them may be a source. */
  private static final int LARGEST_TO_READ = 1 << 16;

  private OverwriteGuard() {}

  /** No output may be an input, another output, or any Petit source. */
  public static void refuse(List<String> inputs, List<String> outputs) {
    refuse(inputs, outputs, inputs);
  }

  /** {@code origins} says what each output is made from, for the message. */
  public static void refuse(List<String> inputs, List<String> outputs, List<String> origins) {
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
      refuseSource(output);
      String other = writers.put(identity, origins.get(i));
      if (other != null) {
        throw Failure.usage(
            other + " and " + origins.get(i) + " would both be written to " + output);
      }
    }
  }

  /**
   * Refuses to overwrite a Petit source, or a file of a student's compiler. For example, the shell
   * expands {@code -o *.pt} to {@code -o a.pt b.pt}.
   */
  public static void refuseSource(String output) {
    if (!Destination.isStream(output) && isSource(new File(output))) {
      throw Failure.usage(
          "the output " + output + " is a Petit source; choose another name, or remove it first");
    } else if (!Destination.isStream(output) && isStudentsWork(output)) {
      throw Failure.usage(
          "the output would overwrite " + output + "; choose another name, or remove it first");
    }
  }

  private static boolean isStudentsWork(String output) {
    try {
      File file = Destination.followLinks(output).toFile();
      return file.length() > 0
          && file.getName().matches("(?is).*\\.(?:l|lex|y|c|h|cpp|sh|zip)|(?:GNU)?makefile");
    } catch (IOException e) {
      return false; // Writing to it will report the error.
    }
  }

  private static boolean isSource(File file) {
    try {
      Path path = Destination.path(file.getPath());
      String name = Files.isSymbolicLink(path) ? file.getCanonicalPath() : file.getName();
      if (!file.isFile() || file.length() == 0) {
        return false;
      }
      if (name.toLowerCase(Locale.ROOT).endsWith(".pt")) {
        return true;
      } else if ((name.endsWith(".ll") || file.length() > LARGEST_TO_READ)
          && !Destination.hasOtherLinks(path)) {
        return false;
      }
      try (InputStream in = new FileInputStream(file)) {
        return !Pipeline.parse(SourceReader.read(name, in).source()).hasErrors();
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** A key that is equal for any two names of the same file, even through links. */
  private static Object identity(String name) {
    try {
      Path path = Destination.path(name);
      if (!new File(name).exists()) {
        return path.toAbsolutePath().normalize();
      }
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      return key != null ? key : path.toRealPath();
    } catch (IOException e) {
      return name;
    }
  }
}
