package petit.course.golden;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import petit.compiler.diagnostic.Printable;
import petit.course.golden.CaseResult.CaseVerdict;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.report.JunitXml;
import petit.course.report.JunitXml.JunitCase;
import petit.course.report.JunitXml.JunitOutcome;
import petit.course.work.SanitizerReport;
import petit.course.work.SourcePlace;
import petit.process.Shell;

/**
 * The report of {@code petitc test}: the failures in groups, and the counts.
 *
 * @param errors the memory errors that were found, by the source of the case, which may pass or
 *     fail
 * @param repeat the command that runs a case again, without the case's path; or the empty string
 */
public record CaseReport(
    List<CaseResult> results, Map<Path, SanitizerReport> errors, String repeat) {
  private static final int GROUPS_IN_FULL = 4;

  /**
   * With more failures than this, most are only counted. A report with no way to repeat names all.
   */
  private static final int MOST_NAMES = 16;

  private static final int NAMES_IN_A_LARGE_REPORT = 2;

  public boolean allIsWell() {
    return errors.isEmpty() && results.stream().allMatch(CaseResult::isAccepted);
  }

  /**
   * The groups of failures, largest first, each with its smallest case.
   *
   * @param named the cases that the user has named. Each is shown by itself, with its whole diff.
   */
  public String failures(MemoryErrors memory, Set<Path> named, Colors colors) throws IOException {
    List<List<CaseResult>> groups = groups(named);
    boolean namesAll = repeat.isEmpty() || groups.stream().mapToInt(List::size).sum() <= MOST_NAMES;
    StringBuilder text = new StringBuilder();
    List<String> others = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      List<CaseResult> group = groups.get(i);
      CaseResult first = group.get(0);
      boolean isNamed = named.contains(first.golden().source());
      if (i < GROUPS_IN_FULL || isNamed || !first.difference().kind().advice.isEmpty()) {
        text.append(inFull(group, memory, isNamed, namesAll, colors)).append('\n');
      } else if (namesAll) {
        group.forEach(it -> others.add(line(it, colors)));
      } else {
        others.add(
            line(first, colors)
                + (group.size() == 1 ? "" : ", and " + (group.size() - 1) + " more like it"));
      }
    }
    int shown = namesAll ? others.size() : Math.min(others.size(), MOST_NAMES);
    if (shown > 0) {
      text.append(colors.bold("The others:")).append('\n');
      others.subList(0, shown).forEach(it -> text.append(it).append('\n'));
      text.append(
          shown < others.size()
              ? "and " + (others.size() - shown) + " more groups; --junit FILE lists every case\n\n"
              : "\n");
    }
    return text.toString();
  }

  private List<List<CaseResult>> groups(Set<Path> named) {
    Map<Object, List<CaseResult>> groups =
        results.stream()
            .filter(it -> !it.isAccepted() || errorOf(it) != null)
            .sorted(Comparator.comparingLong(it -> it.golden().source().toFile().length()))
            .collect(
                groupingBy(
                    it -> named.contains(it.golden().source()) ? it.golden() : key(it),
                    LinkedHashMap::new,
                    toList()));
    return groups.values().stream().sorted(Comparator.comparing(group -> -group.size())).toList();
  }

  private record GroupKey(
      CaseVerdict verdict, Difference difference, @Nullable SourcePlace place) {}

  private GroupKey key(CaseResult result) {
    SanitizerReport error = errorOf(result);
    return new GroupKey(
        result.verdict(),
        result.difference(),
        error == null || error.places().isEmpty() ? null : error.places().get(0));
  }

  private String inFull(
      List<CaseResult> group, MemoryErrors memory, boolean isNamed, boolean namesAll, Colors colors)
      throws IOException {
    CaseResult first = group.get(0);
    SanitizerReport error = errorOf(first);
    String advice = first.difference().kind().advice;
    List<Detail> details =
        new ArrayList<>(detailsOf(first, isNamed ? Detail::wholeDiff : Detail::diff));
    if (!advice.isEmpty()) {
      details = new ArrayList<>(isNamed || group.size() == 1 ? details : List.of());
      details.add(new Detail("note", advice));
    }
    if (error != null || first.crashStatus() != 0) {
      details.addAll(memory.explain(first, error));
    }
    details.addAll(memory.runner().describeCommand(first.golden()));
    List<CaseResult> rest =
        group.subList(
            1, namesAll ? group.size() : Math.min(group.size(), 1 + NAMES_IN_A_LARGE_REPORT));
    int unnamed = group.size() - 1 - rest.size();
    String likeness = first.isAccepted() ? "have the same fault" : "fail in the same way";
    String heading =
        group.size() == 1
            ? ""
            : colors.bold(group.size() + " cases " + likeness + ". The smallest:") + "\n";
    return heading
        + line(first, colors)
        + "\n"
        + render(first, details, colors)
        + rest.stream().map(it -> line(it, colors) + "\n").collect(joining())
        + (unnamed == 0 ? "" : "and " + unnamed + " more\n");
  }

  private static List<Detail> detailsOf(CaseResult result, BiFunction<String, String, Detail> diff)
      throws IOException {
    List<Detail> details = new ArrayList<>(result.details());
    if (result.needsDiff()) {
      details.addAll(
          new OutputDiff(result.golden().expectedBytes(), requireNonNull(result.output()))
              .details(diff));
    }
    return details;
  }

  private @Nullable SanitizerReport errorOf(CaseResult result) {
    return errors.get(result.golden().source());
  }

  private String line(CaseResult result, Colors colors) {
    return Printable.text(result.golden().name()) + ": " + colors.red(headline(result));
  }

  private String headline(CaseResult result) {
    SanitizerReport error = errorOf(result);
    if (error == null) {
      return result.verdict().toString();
    }
    String what = error.isLeak() ? " memory that is never freed, from " : " a memory error at ";
    String link =
        result.crashStatus() != 0 && !error.isLeak()
            ? " at "
            : (result.isAccepted() ? ", but" : ", and") + what;
    return result.verdict() + link + Printable.text(place(error));
  }

  private static String place(SanitizerReport error) {
    return error.places().stream()
        .findFirst()
        .map(it -> it.file() + ":" + it.line())
        .orElse("an unknown place");
  }

  private String render(CaseResult result, List<Detail> details, Colors colors) {
    String name = result.golden().name();
    String path = Shell.quote(name.startsWith("-") ? "./" + name : name);
    return Detail.render(details, colors)
        + (repeat.isEmpty() ? "" : "  repeat:   " + Printable.text(repeat + " " + path) + "\n");
  }

  /** A line for each stage, and the total. */
  public String counts(Colors colors) {
    StringBuilder table = new StringBuilder();
    results.stream()
        .collect(groupingBy(it -> it.golden().stage(), LinkedHashMap::new, toList()))
        .forEach((stage, own) -> table.append(countsOf(stage, own)).append('\n'));
    if (!errors.isEmpty()) {
      Set<String> places = new TreeSet<>();
      errors.values().forEach(error -> places.add(Printable.text(place(error))));
      table.append(
          "Memory errors that were found: %s, at %s\n"
              .formatted(errors.size(), String.join(", ", places)));
    }
    String last = "Accepted: " + accepted(results);
    return table + (allIsWell() ? colors.green(last) : colors.bold(last)) + "\n";
  }

  private static String countsOf(String folder, List<CaseResult> results) {
    Map<CaseVerdict, Long> counts =
        results.stream().collect(groupingBy(CaseResult::verdict, TreeMap::new, counting()));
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
  public String junit() throws IOException {
    List<JunitCase> cases = new ArrayList<>();
    for (CaseResult it : results) {
      SanitizerReport error = errorOf(it);
      List<Detail> details = detailsOf(it, Detail::diff);
      if (error != null) {
        details.add(new Detail("where", error.text()));
      }
      JunitOutcome outcome =
          it.isAccepted() && error == null ? JunitOutcome.PASSED : JunitOutcome.FAILURE;
      String text = render(it, details, Colors.NONE);
      GoldenCase golden = it.golden();
      cases.add(
          new JunitCase(golden.folder(), golden.name(), it.time(), outcome, headline(it), text));
    }
    return JunitXml.of("petitc test", cases);
  }
}
