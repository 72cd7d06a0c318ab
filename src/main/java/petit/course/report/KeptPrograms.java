package petit.course.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Verdict;
import petit.course.tutorials.Results;
import petit.course.tutorials.cause.Cause;
import petit.files.Destination;
import petit.files.Inputs;
import petit.host.Console;
import petit.process.Shell;

/**
 * {@code compare --keep DIR}: saves failing programs, each with its input and expected output.
 *
 * @param compilerOptions the user's options that a second run needs too, as they are typed
 */
public record KeptPrograms(String folder, String compilerOptions, Console console) {
  /** Saves all the failing programs, and returns a message for the user. */
  public String save(Results results) {
    Destination.makeFolder(folder);
    List<String> smallest = new ArrayList<>();
    for (Cause cause : results.causes()) {
      smallest.add(save(cause.smallest(), "smallest-" + cause.smallest().feature()));
    }
    List<Verdict> failures = results.verdicts().stream().filter(it -> !it.passed()).toList();
    for (Verdict failure : failures) {
      String name = Inputs.withoutExtension(new File(failure.sample().name()).getName());
      save(failure, failure.feature() + "-" + name);
    }
    int tutorial = results.exam().tutorial().number();
    String command = "petitc compare --tutorial " + tutorial + " --features none" + compilerOptions;
    String what =
        failures.size() == 1
            ? "The failing program is"
            : "The " + failures.size() + " failing programs are";
    String parts =
        results.exam().needsLlvm()
            ? "input (.in), expected output (.expected) and your IR (.ll)"
            : "input (.in) and expected output (.expected)";
    return Printable.text(what + " in " + folder + ", with " + parts + ".")
        + "\nTo rerun the smallest, or any other:\n  "
        + Printable.lines(command + " " + Shell.quote(smallest.get(0).replaceFirst("^-", "./-")));
  }

  /** Saves one program and returns its file name. It never overwrites different contents. */
  private String save(Verdict failure, String title) {
    Map<String, String> parts = new HashMap<>();
    parts.put(".pt", failure.sample().text());
    parts.put(".in", failure.sample().input());
    parts.put(".expected", failure.test().expected().example());
    String ir = requireNonNull(failure.fault()).ir();
    if (!ir.isEmpty()) {
      parts.put(".ll", ir);
    }
    String plain = new File(folder, title.replaceAll("[^\\p{L}\\d]+", "-")).getPath();
    for (int copy = 1; ; copy++) {
      String name = copy == 1 ? plain : plain + "." + copy;
      if (parts.entrySet().stream().allMatch(it -> isFreeFor(name + it.getKey(), it.getValue()))) {
        parts.forEach((extension, text) -> new Destination(name + extension, console).write(text));
        return name + ".pt";
      }
    }
  }

  private static boolean isFreeFor(String name, String text) {
    File file = new File(name);
    try {
      return !file.exists()
          || Arrays.equals(Files.readAllBytes(file.toPath()), text.getBytes(UTF_8));
    } catch (IOException e) {
      return false;
    }
  }
}
