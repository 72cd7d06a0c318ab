package petit.course.golden;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import petit.course.golden.CaseFinder.UnclearCases;
import petit.files.Destination;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Shell;

/**
 * What {@code test} and {@code grade --tests} share: where the cases are, and their rules.
 *
 * @param rules by the text that the user typed
 */
public record CaseOptions(List<String> paths, Map<String, CaseRule> rules) {

  public static CaseOptions read(Arguments arguments, List<String> paths) {
    Map<String, CaseRule> rules = new LinkedHashMap<>();
    for (String text : arguments.values(Option.RULE)) {
      try {
        rules.put(text, CaseRule.parse(text));
      } catch (IllegalArgumentException e) {
        throw Arguments.invalid(
            Option.RULE, "GLOB=COMMAND in single quotes, as in 'meta3/*=$COMPILER | sort'", text);
      }
    }
    return new CaseOptions(paths, rules);
  }

  /**
   * The cases that the paths name. With no path, those in and around the current folder. Some of
   * them may have no golden file.
   *
   * @param mayBeNew whether a source that is named may lack its golden file
   */
  public List<GoldenCase> cases(boolean mayBeNew, Consumer<String> warnings) {
    try {
      CaseFinder finder = new CaseFinder();
      if (paths.isEmpty()) {
        finder.addFolder(CaseFinder.nearestFolder(!mayBeNew, any -> true), any -> true);
      }
      for (String name : paths) {
        add(name, finder, mayBeNew);
        if (paths.size() > 1) {
          requireCasesIn(name, mayBeNew);
        }
      }
      finder.addOtherSources();
      finder.warnings().forEach(warnings);
      List<GoldenCase> missing =
          finder.cases().stream().filter(it -> !isRunnable(it, mayBeNew)).toList();
      if (missing.size() == finder.cases().size()) {
        throw new UnclearCases(
            "found no cases in "
                + (paths.isEmpty() ? "." : String.join(", ", paths))
                + "\n"
                + (missing.isEmpty()
                    ? "A case is a source file, such as a.java, with its expected output beside it in a.out.\nName the folder of the cases, as in: petitc test ../tests"
                        + (mayBeNew
                            ? "\nWith --update, petitc does not look above the current folder."
                            : "")
                    : describe(missing)));
      } else if (!missing.isEmpty()) {
        warnings.accept(describe(missing));
      }
      return finder.cases();
    } catch (UnclearCases e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.of(
          "cannot read " + (e instanceof FileSystemException it ? it.getFile() : "the cases"), e);
    }
  }

  private static void requireCasesIn(String name, boolean mayBeNew) throws IOException {
    CaseFinder finder = new CaseFinder();
    add(name, finder, mayBeNew);
    if (finder.cases().isEmpty()) {
      throw new UnclearCases("found no cases in " + name);
    }
  }

  /**
   * A word such as {@code meta2} is that stage, wherever its cases are. If it is also a folder, all
   * the cases in that folder count too.
   */
  private static void add(String name, CaseFinder finder, boolean mayBeNew) throws IOException {
    Path path = Destination.path(name);
    int stage = GoldenCase.STAGE.matcher(name).matches() ? GoldenCase.stageOf(path) : 0;
    if (Files.isDirectory(path)) {
      finder.addFolder(path, any -> true);
    } else if (stage == 0) {
      finder.addFile(path, mayBeNew);
    }
    if (stage > 0) {
      Predicate<Path> isInStage = file -> new GoldenCase(file, "").meta() == stage;
      finder.addFolder(CaseFinder.nearestFolder(!mayBeNew, isInStage), isInStage);
    }
  }

  /** Whether it has a golden file, or is about to get one. */
  public boolean isRunnable(GoldenCase test, boolean mayBeNew) {
    return test.hasGoldenFile() || (mayBeNew && named().contains(test.source()));
  }

  private static String describe(List<GoldenCase> missing) {
    GoldenCase first = missing.get(0);
    String which =
        missing.size() == 1
            ? first.name() + ", which has no " + first.file(".out").getFileName()
            : CaseFinder.some(missing.stream().map(GoldenCase::name).toList())
                + ", which have no .out file";
    return "left out "
        + which
        + "; to make one, name its source: petitc test --update "
        + Shell.quote(first.source().toString());
  }

  public CasePlan plan(List<GoldenCase> cases, boolean petitcItself, Consumer<String> warnings) {
    rules.forEach(
        (text, rule) -> {
          if (cases.stream().noneMatch(rule::matches)) {
            warnings.accept("no case matches --rule " + Shell.quote(text));
          }
        });
    return new CasePlan(List.copyOf(rules.values()), petitcItself);
  }

  /** The paths that the user has typed. */
  public Set<Path> named() {
    return paths.stream().map(it -> Path.of(it).normalize()).collect(toSet());
  }

  /** Every file of the cases. */
  public static List<String> files(List<GoldenCase> cases) {
    return cases.stream().flatMap(it -> it.files().stream()).map(Path::toString).toList();
  }
}
