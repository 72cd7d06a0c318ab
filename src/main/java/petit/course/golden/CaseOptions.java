package petit.course.golden;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * @param knowsStages whether a stage may be looked for. {@code grade} would find the students'
 *     cases.
 */
public record CaseOptions(List<String> paths, Map<String, CaseRule> rules, boolean knowsStages) {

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
    return new CaseOptions(paths, rules, !arguments.has(Option.TESTS));
  }

  /**
   * The cases that the paths name. With no path, those in and around the current folder.
   *
   * @param isUpdate if true, a source that is named needs no golden file, and no folder above the
   *     current one is searched
   */
  public FoundCases cases(boolean isUpdate, Consumer<String> warnings) {
    try {
      CaseFinder finder = new CaseFinder();
      if (paths.isEmpty()) {
        finder.addFolder(CaseFinder.nearestFolder(!isUpdate, any -> true), any -> true);
      }
      for (String name : paths) {
        add(name, finder, isUpdate);
        if (paths.size() > 1) {
          requireCasesIn(name, isUpdate);
        }
      }
      Set<Path> mayBeNew = isUpdate ? named() : Set.of();
      FoundCases found = finder.result(it -> it.hasGoldenFile() || mayBeNew.contains(it.source()));
      if (found.runnable().isEmpty()) {
        throw new UnclearCases(whyNoCases(found, isUpdate));
      }
      found.warnings().forEach(warnings);
      return found;
    } catch (UnclearCases e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.of(
          "cannot read " + (e instanceof FileSystemException it ? it.getFile() : "the cases"), e);
    }
  }

  private String whyNoCases(FoundCases found, boolean isUpdate) {
    List<String> lines = new ArrayList<>();
    lines.add("found no cases in " + (paths.isEmpty() ? "." : String.join(", ", paths)));
    lines.addAll(found.warnings());
    if (found.withoutGoldenFile().isEmpty()) {
      lines.add(
          "A case is a source file, such as a.java, with its expected output beside it in a.out.");
      lines.add("Name the folder of the cases, as in: petitc test ../tests");
      if (isUpdate) {
        lines.add("With --update, petitc does not look above the current folder.");
      }
    }
    return String.join("\n", lines);
  }

  private void requireCasesIn(String name, boolean isUpdate) throws IOException {
    CaseFinder finder = new CaseFinder();
    add(name, finder, isUpdate);
    if (finder.isEmpty()) {
      throw new UnclearCases("found no cases in " + name);
    }
  }

  /** A word such as {@code meta2} is that stage, unless a folder with cases has that name. */
  private void add(String name, CaseFinder finder, boolean isUpdate) throws IOException {
    Path path = Destination.path(name);
    int stage =
        knowsStages && GoldenCase.STAGE.matcher(name).matches() ? GoldenCase.stageOf(path) : 0;
    if (stage > 0 && !meansTheFolder(path, isUpdate)) {
      Predicate<Path> isInStage = file -> new GoldenCase(file, "").meta() == stage;
      finder.addFolder(CaseFinder.nearestFolder(!isUpdate, isInStage), isInStage);
    } else if (Files.isDirectory(path)) {
      finder.addFolder(path, any -> true);
    } else {
      finder.addFile(path, isUpdate);
    }
  }

  /** A folder such as meta2 may hold only a compiler. But --update must not write anywhere else. */
  private static boolean meansTheFolder(Path path, boolean isUpdate) throws IOException {
    return Files.isDirectory(path) && (isUpdate || CaseFinder.hasCases(path, any -> true));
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
}
