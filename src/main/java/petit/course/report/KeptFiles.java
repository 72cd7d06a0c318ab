package petit.course.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.course.judge.Fault;
import petit.course.judge.Outcome;
import petit.files.Destination;
import petit.host.Console;

/** The folder of {@code --keep}, which gets the files of each failing case. */
public final class KeptFiles {
  private final String folder;
  private final Console console;

  /** The names that this run has used. */
  private final Set<String> taken = new HashSet<>();

  public KeptFiles(String folder, Console console) {
    this.folder = folder;
    this.console = console;
  }

  /**
   * Saves the case, its IR and its output, as far as it has them. Returns their path, without an
   * extension.
   *
   * <p>A saved case may have become one of the user's own tests. So if a file of the same name has
   * other contents, the case gets a number. What a compiler printed is simply replaced.
   */
  public String save(String name, Outcome<?> failure) {
    Fault fault = failure.failure();
    Map<String, byte[]> files = new HashMap<>();
    failure
        .test()
        .keptFiles()
        .forEach((extension, text) -> files.put(extension, text.getBytes(UTF_8)));
    boolean mayReplace = files.isEmpty();
    if (fault.ir().length > 0) {
      files.put(".ll", fault.ir());
    }
    if (fault.run() != null) {
      files.put(".actual", fault.run().outBytes());
    }
    Destination.makeFolder(folder);
    for (int copy = 1; ; copy++) {
      String path = new File(folder, copy == 1 ? name : name + "." + copy).getPath();
      if (mayReplace
          ? taken.add(path)
          : files.entrySet().stream()
              .allMatch(it -> isFreeFor(path + it.getKey(), it.getValue()))) {
        files.forEach(
            (extension, bytes) ->
                new Destination(path + extension, console).write(out -> out.write(bytes)));
        return path;
      }
    }
  }

  /** Saves each case that did not pass, and has something to save. Returns how many there are. */
  public int saveFailures(List<? extends Outcome<?>> outcomes) {
    List<? extends Outcome<?>> failures =
        outcomes.stream()
            .filter(it -> it.wasRun() && !it.passed())
            .filter(
                it ->
                    !it.test().keptFiles().isEmpty()
                        || it.failure().run() != null
                        || it.failure().ir().length > 0)
            .toList();
    failures.forEach(it -> save(it.test().keptName(), it));
    return failures.size();
  }

  private static boolean isFreeFor(String name, byte[] bytes) {
    File file = new File(name);
    try {
      return !file.exists() || Arrays.equals(Files.readAllBytes(file.toPath()), bytes);
    } catch (IOException e) {
      return false;
    }
  }
}
