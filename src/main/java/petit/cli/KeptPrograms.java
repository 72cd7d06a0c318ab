package petit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import petit.compiler.diagnostic.Printable;
import petit.course.compare.Results;
import petit.course.compare.cause.Cause;
import petit.course.compare.exam.Sample;
import petit.course.compare.trial.Verdict;
import petit.course.run.CompilerUnderTest;
import petit.host.tools.Shell;

/** {@code compare --keep DIR}: saves failing programs, each with its input and expected output. */
record KeptPrograms(String folder, Console console) {
  /** Saves all the failing programs, and returns a message for the user. */
  String save(Results results, CompilerUnderTest compiler) {
    Destination.makeFolder(folder);
    List<String> smallest = new ArrayList<>();
    int saved = 0;
    for (Cause cause : results.causes()) {
      smallest.add(save(cause.smallest(), "smallest-" + cause.smallest().sample().feature()));
      for (Verdict failure : cause.failures()) {
        Sample sample = failure.sample();
        save(
            failure,
            sample.feature() + "-" + Inputs.withoutExtension(new File(sample.name()).getName()));
        saved++;
      }
    }
    String first = Shell.quote(smallest.get(0).replaceFirst("^-", "./-"));
    String wrap = compiler.shell().prefix();
    String compare =
        ("petitc compare --tutorial " + results.exam().tutorial().number() + " --features none")
            + (wrap.isEmpty() ? "" : " --wrap " + Shell.quote(wrap))
            + (" --compiler " + Shell.quote(compiler.command()) + " " + first);
    return Printable.text(
            (saved == 1 ? "The failing program is" : "The " + saved + " failing programs are")
                + (" in " + folder + ", with input (.in) and expected output (.expected)."))
        + "\nTo rerun the smallest, or any other:\n  "
        + (Printable.text(compare) + "\n");
  }

  /** Saves one program and returns its file name. It never overwrites different contents. */
  private String save(Verdict failure, String title) {
    Map<String, String> parts =
        Map.of(
            ".pt", failure.sample().text(),
            ".in", failure.sample().input(),
            ".expected", failure.test().expected().example());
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
