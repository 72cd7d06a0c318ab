package petit.course.golden;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.files.Destination;
import petit.host.Console;

/** Writes what the cases printed: over their expected outputs, or into a folder. */
public record CaseFiles(List<CaseResult> results, Console console) {
  /** Rewrites the {@code .out} files that differ, and returns the results as they are then. */
  public List<CaseResult> update(Consumer<String> report) throws IOException {
    List<CaseResult> after = new ArrayList<>();
    for (CaseResult result : results) {
      CaseResult rival = result.onlyOutputDiffers() ? rivalOf(result) : null;
      String file = result.golden().expected().toString();
      if (rival != null) {
        String refusal =
            "Did not update %s: it is the same file as %s, which needs other contents"
                .formatted(file, rival.golden().expected());
        report.accept(Printable.text(refusal) + "\n");
      } else if (result.onlyOutputDiffers()) {
        new Destination(file, console).write(out -> out.write(result.output()));
        report.accept("Updated " + Printable.text(file) + "\n");
      }
      after.add(
          rival == null && result.onlyOutputDiffers()
              ? CaseResult.accepted(result.golden()).took(result.time())
              : result);
    }
    return after;
  }

  /**
   * Another case that has the same {@code .out} file through a link, and prints something else. An
   * accepted case has no output here, so it always counts as different.
   */
  private @Nullable CaseResult rivalOf(CaseResult result) throws IOException {
    Path file = result.golden().expected();
    for (CaseResult other : results) {
      if (!Arrays.equals(other.output(), result.output())
          && Files.exists(file)
          && Files.exists(other.golden().expected())
          && Files.isSameFile(file, other.golden().expected())) {
        return other;
      }
    }
    return null;
  }

  /** Saves each failing case's output and IR, and returns a line for the report. */
  public String keep(String folder) {
    List<CaseResult> failed =
        results.stream().filter(it -> it.output() != null || it.ir() != null).toList();
    Set<String> taken = new HashSet<>();
    for (CaseResult result : failed) {
      Destination.makeFolder(folder);
      Path source = result.golden().source();
      String plain =
          source
              .subpath(Math.max(0, source.getNameCount() - 2), source.getNameCount())
              .toString()
              .replaceAll("^\\.\\./", "")
              .replace(File.separatorChar, '-');
      String name = plain;
      for (int copy = 2; !taken.add(name); copy++) {
        name = plain + "." + copy;
      }
      save(new File(folder, name + ".actual"), result.output());
      save(new File(folder, name + ".ll"), result.ir());
    }
    return failed.isEmpty()
        ? ""
        : "What the failing cases printed is in %s: the output in .actual files, and any IR in .ll files.\n\n"
            .formatted(Printable.text(folder));
  }

  private void save(File file, byte @Nullable [] bytes) {
    if (bytes != null) {
      new Destination(file.getPath(), console).write(out -> out.write(bytes));
    }
  }
}
