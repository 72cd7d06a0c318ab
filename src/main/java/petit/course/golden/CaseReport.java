package petit.course.golden;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import petit.compiler.diagnostic.Printable;
import petit.course.judge.Outcome;
import petit.course.judge.Problem.Kind;
import petit.course.judge.text.Colors;
import petit.course.judge.text.Detail;
import petit.course.report.FailureReport;
import petit.course.report.JunitXml;
import petit.course.work.SanitizerReport;
import petit.process.Shell;

/** The report of {@code petitc test}: the failures in groups, and the counts. */
public final class CaseReport {
  private static final int GROUPS_IN_FULL = 4;

  /**
   * With more failures than this, most are only counted. A report with no way to repeat names all.
   */
  private static final int MOST_NAMES = 16;

  private static final int NAMES_IN_A_LARGE_REPORT = 2;

  private final List<Outcome<GoldenCase>> outcomes;
  private final List<Outcome<GoldenCase>> leftOut;
  private final GoldenRunner runner;
  private final String repeat;
  private final UnwrittenStages unwritten;
  private final boolean hasOneStage;

  /**
   * Makes a report.
   *
   * @param leftOut the cases that lack a file, and so could not be run
   * @param repeat the command that runs a case again, without the case's path; or the empty string
   */
  public CaseReport(
      List<Outcome<GoldenCase>> outcomes,
      List<Outcome<GoldenCase>> leftOut,
      GoldenRunner runner,
      String repeat)
      throws IOException {
    this.outcomes = outcomes;
    this.leftOut = leftOut;
    this.runner = runner;
    this.repeat = repeat;
    this.unwritten = UnwrittenStages.of(outcomes);
    this.hasOneStage = outcomes.stream().map(it -> it.test().meta()).distinct().count() == 1;
  }

  public boolean allIsWell() {
    return inTotal().stream().allMatch(Outcome::passed);
  }

  /** A case that is left out is in the total only if that fails the run. */
  private List<Outcome<GoldenCase>> inTotal() {
    return Stream.concat(outcomes.stream(), leftOut.stream().filter(it -> !it.shows(Kind.NOT_RUN)))
        .toList();
  }

  private List<Outcome<GoldenCase>> all() {
    return Stream.concat(outcomes.stream(), leftOut.stream()).toList();
  }

  private Map<String, List<Outcome<GoldenCase>>> byStage() {
    return outcomes.stream()
        .collect(groupingBy(it -> it.test().group(), LinkedHashMap::new, toList()));
  }

  private boolean isSilentInUnwrittenStage(Outcome<GoldenCase> outcome) {
    return unwritten.contains(outcome.test())
        && UnwrittenStages.isSilent(outcome)
        && !isNamed(outcome);
  }

  /** A stage that is not written gets only its line, unless it is tested alone, or for a mark. */
  private boolean isShown(Outcome<GoldenCase> failure) {
    return !unwritten.contains(failure.test())
        || isNamed(failure)
        || (!UnwrittenStages.isSilent(failure) && (repeat.isEmpty() || hasOneStage));
  }

  /**
   * The groups of failures, largest first, each with its smallest case. A case that the user has
   * named is shown by itself.
   *
   * @param evidence finds more details for a case that is shown in full
   */
  public String failures(IOFunction<Outcome<GoldenCase>, List<Detail>> evidence, Colors colors)
      throws IOException {
    List<List<Outcome<GoldenCase>>> groups = groups();
    boolean namesAll = repeat.isEmpty() || groups.stream().mapToInt(List::size).sum() <= MOST_NAMES;
    StringBuilder text = new StringBuilder();
    List<String> others = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      List<Outcome<GoldenCase>> group = groups.get(i);
      Outcome<GoldenCase> first = group.get(0);
      if (i < GROUPS_IN_FULL || isNamed(first)) {
        text.append(inFull(group, evidence.apply(first), namesAll, colors)).append('\n');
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

  private boolean isNamed(Outcome<GoldenCase> outcome) {
    return runner.named().contains(outcome.test().source());
  }

  private List<List<Outcome<GoldenCase>>> groups() {
    Map<Object, List<Outcome<GoldenCase>>> groups =
        outcomes.stream()
            .filter(this::isShown)
            .filter(it -> !it.passed() && Verdict.of(it.fault()) != Verdict.NOT_RUN)
            .sorted(Comparator.comparingLong(it -> it.test().source().toFile().length()))
            .collect(groupingBy(this::groupOf, LinkedHashMap::new, toList()));
    return groups.values().stream().sorted(Comparator.comparing(group -> -group.size())).toList();
  }

  private Object groupOf(Outcome<GoldenCase> failure) {
    SanitizerReport error = failure.failure().memory();
    return isNamed(failure)
        ? failure.test()
        : List.of(
            failure.failure().symptom(),
            error == null || !MemoryErrors.mayExplain(error, failure.failure())
                ? ""
                : error.place());
  }

  private String inFull(
      List<Outcome<GoldenCase>> group, List<Detail> evidence, boolean namesAll, Colors colors)
      throws IOException {
    Outcome<GoldenCase> first = group.get(0);
    List<Detail> more = new ArrayList<>(evidence);
    more.addAll(runner.describeCommand(first.test()));
    more.addAll(howToRepeat(first.test()));
    List<Outcome<GoldenCase>> rest =
        group.subList(
            1, namesAll ? group.size() : Math.min(group.size(), 1 + NAMES_IN_A_LARGE_REPORT));
    int unnamed = group.size() - 1 - rest.size();
    String likeness = Verdict.accepts(first) ? "have the same fault" : "fail in the same way";
    return (group.size() == 1
            ? ""
            : colors.bold(group.size() + " cases " + likeness + ". The smallest:") + "\n")
        + FailureReport.of(first.test().name(), first, more, colors)
        + rest.stream().map(it -> line(it, colors) + "\n").collect(joining())
        + (unnamed == 0 ? "" : "and " + unnamed + " more\n");
  }

  private static String line(Outcome<GoldenCase> outcome, Colors colors) {
    return FailureReport.line(outcome.test().name(), outcome, colors);
  }

  private List<Detail> howToRepeat(GoldenCase test) {
    String path = Shell.quote(test.source().toString().replaceFirst("^-", "./-"));
    return repeat.isEmpty() ? List.of() : List.of(Detail.command("repeat", repeat + " " + path));
  }

  /** A line for each stage, and the total. */
  public String counts(Colors colors) {
    StringBuilder table = new StringBuilder();
    byStage().forEach((stage, own) -> table.append(Printable.lines(countsOf(stage, own))));
    table.append(MemoryErrors.summary(outcomes));
    all().stream()
        .filter(it -> Verdict.of(it.fault()) == Verdict.NOT_RUN)
        .collect(groupingBy(FailureReport::headline, TreeMap::new, counting()))
        .forEach(
            (reason, count) ->
                table.append(
                    count + (count == 1 ? " case was " : " cases were ") + reason + ".\n"));
    if (inTotal().size() > outcomes.size()) {
      table.append("If those files are not cases, name only the folders of your cases.\n");
    }
    if (outcomes.stream().anyMatch(it -> !it.wasRun())) {
      table.append("So this is not a score.\n");
    }
    String last = "Accepted: " + accepted(inTotal());
    return table + (allIsWell() ? colors.green(last) : colors.bold(last)) + "\n";
  }

  private String countsOf(String folder, List<Outcome<GoldenCase>> outcomes) {
    List<GoldenCase> silent =
        outcomes.stream().filter(this::isSilentInUnwrittenStage).map(Outcome::test).toList();
    if (!silent.isEmpty()) {
      String options =
          silent.stream()
              .map(it -> runner.plan().hasRule(it) ? "" : it.option())
              .filter(it -> !it.isEmpty())
              .distinct()
              .collect(joining(" or "));
      return folder
          + ": your compiler prints nothing"
          + (options.isEmpty() ? "" : " with " + options)
          + (silent.size() == outcomes.size()
              ? ""
              : " in " + silent.size() + (silent.size() == 1 ? " case" : " cases"))
          + " ("
          + accepted(outcomes)
          + ")"
          + (outcomes.stream()
                  .anyMatch(it -> !it.passed() && !UnwrittenStages.isSilent(it) && !isShown(it))
              ? "; test it alone to see its other failures"
              : "");
    }
    return verdicts(folder, outcomes);
  }

  /** How many of a folder's cases have each verdict. It names no case. */
  static String verdicts(String folder, List<Outcome<GoldenCase>> outcomes) {
    Map<Verdict, Long> counts =
        outcomes.stream()
            .collect(groupingBy(it -> Verdict.of(it.fault()), TreeMap::new, counting()));
    counts.remove(Verdict.ACCEPTED);
    StringJoiner failures = new StringJoiner(", ", " (", ")").setEmptyValue("");
    counts.forEach((verdict, count) -> failures.add(count + " " + verdict));
    return (folder.equals(".") ? "this folder" : folder) + ": " + accepted(outcomes) + failures;
  }

  private static String accepted(List<Outcome<GoldenCase>> outcomes) {
    return outcomes.stream().filter(Verdict::accepts).count() + " / " + outcomes.size();
  }

  public String junit() {
    return JunitXml.of("petitc test", all(), this::howToRepeat);
  }
}
