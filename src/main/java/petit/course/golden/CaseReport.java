package petit.course.golden;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import petit.compiler.diagnostic.Printable;
import petit.course.golden.CaseResult.CaseVerdict;
import petit.course.run.Colors;
import petit.course.run.Detail;
import petit.course.run.JunitXml;
import petit.course.run.JunitXml.JunitCase;
import petit.course.run.JunitXml.JunitOutcome;
import petit.course.run.SanitizerReport;
import petit.process.Shell;

/**
 * The report of {@code petitc test}: a few failures in full, a line for each other, and the counts.
 *
 * @param errors the memory errors that were found, by the source of the case, which may pass or
 *     fail
 * @param repeat the command that runs a case again, without the case's path; or the empty string
 */
public record CaseReport(
    List<CaseResult> results, Map<Path, SanitizerReport> errors, String repeat) {
  /** How many failures are shown in full. Crashes are counted apart from the others. */
  private static final int SHOWN = 3;

  public boolean allIsWell() {
    return errors.isEmpty() && results.stream().allMatch(CaseResult::isAccepted);
  }

  public String text(MemoryErrors memory, Colors colors) throws IOException {
    StringBuilder full = new StringBuilder();
    StringBuilder brief = new StringBuilder();
    Set<String> crashesShown = new HashSet<>();
    int othersShown = 0;
    for (CaseResult result : smallestFirst()) {
      SanitizerReport error = errors.get(result.golden().source());
      boolean isCrash = error != null || result.crashStatus() != 0;
      // Many cases often crash at the same place, and one of them is enough.
      boolean isShown =
          isCrash
              ? crashesShown.size() < SHOWN && crashesShown.add(error == null ? "" : place(error))
              : othersShown++ < SHOWN;
      String line =
          Printable.text(result.golden().name()) + ": " + colors.red(headline(result)) + "\n";
      if (isShown) {
        List<Detail> more = new ArrayList<>(isCrash ? memory.explain(result, error) : List.of());
        more.addAll(memory.runner().describeCommand(result.golden()));
        full.append(line).append(details(result, more, colors)).append('\n');
      } else {
        brief.append(line);
      }
    }
    if (!brief.isEmpty()) {
      full.append(colors.bold("The others, smallest first:"))
          .append('\n')
          .append(brief)
          .append('\n');
    }
    return full + counts(colors);
  }

  private List<CaseResult> smallestFirst() {
    return results.stream()
        .filter(it -> !it.isAccepted() || errors.containsKey(it.golden().source()))
        .sorted(Comparator.comparingLong(it -> it.golden().source().toFile().length()))
        .toList();
  }

  private String headline(CaseResult result) {
    SanitizerReport error = errors.get(result.golden().source());
    if (error == null) {
      return result.verdict().toString();
    }
    String link =
        result.crashStatus() != 0
            ? " at "
            : (result.isAccepted() ? ", but" : ", and") + " a memory error at ";
    return result.verdict() + link + Printable.text(place(error));
  }

  private static String place(SanitizerReport error) {
    return error.places().stream()
        .findFirst()
        .map(it -> it.file() + ":" + it.line())
        .orElse("an unknown place");
  }

  private String details(CaseResult result, List<Detail> more, Colors colors) {
    String name = result.golden().name();
    String path = Shell.quote(name.startsWith("-") ? "./" + name : name);
    return Stream.concat(result.details().stream(), more.stream())
            .map(it -> it.render(colors))
            .collect(joining())
        + (repeat.isEmpty() ? "" : "  repeat:   " + Printable.text(repeat + " " + path) + "\n");
  }

  /** The results of each folder, in the order of the cases. */
  public Map<String, List<CaseResult>> byFolder() {
    Map<String, List<CaseResult>> folders = new LinkedHashMap<>();
    for (CaseResult result : results) {
      folders.computeIfAbsent(result.golden().folder(), key -> new ArrayList<>()).add(result);
    }
    return folders;
  }

  private String counts(Colors colors) {
    StringBuilder table = new StringBuilder();
    byFolder().forEach((folder, own) -> table.append(countsOf(folder, own)).append('\n'));
    if (!errors.isEmpty()) {
      Set<String> places = new TreeSet<>();
      errors.values().forEach(error -> places.add(Printable.text(place(error))));
      table.append(
          "Memory errors that were found: "
              + errors.size()
              + ", at "
              + String.join(", ", places)
              + "\n");
    }
    String last = "Accepted: " + accepted(results);
    return table + (allIsWell() ? colors.green(last) : colors.bold(last)) + "\n";
  }

  private static String countsOf(String folder, List<CaseResult> results) {
    Map<CaseVerdict, Integer> counts = new EnumMap<>(CaseVerdict.class);
    for (CaseResult result : results) {
      counts.put(result.verdict(), counts.getOrDefault(result.verdict(), 0) + 1);
    }
    counts.remove(CaseVerdict.ACCEPTED);
    StringJoiner failures = new StringJoiner(", ", " (", ")").setEmptyValue("");
    counts.forEach((verdict, count) -> failures.add(count + " " + verdict));
    return (folder.equals(".") ? "this folder" : Printable.text(folder))
        + ": "
        + accepted(results)
        + failures;
  }

  private static String accepted(List<CaseResult> results) {
    return results.stream().filter(CaseResult::isAccepted).count() + " / " + results.size();
  }

  /** JUnit's XML, with a suite for each folder. */
  public String junit() {
    List<JunitCase> cases = new ArrayList<>();
    for (CaseResult it : results) {
      SanitizerReport error = errors.get(it.golden().source());
      List<Detail> where = error == null ? List.of() : List.of(new Detail("where", error.text()));
      JunitOutcome outcome =
          it.isAccepted() && error == null ? JunitOutcome.PASSED : JunitOutcome.FAILURE;
      cases.add(
          new JunitCase(
              it.golden().folder(),
              it.golden().name(),
              it.time(),
              outcome,
              headline(it),
              details(it, where, Colors.NONE)));
    }
    return JunitXml.of("petitc test", cases);
  }
}
