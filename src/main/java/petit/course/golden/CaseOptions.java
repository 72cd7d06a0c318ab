package petit.course.golden;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import petit.course.golden.CaseFinder.UnclearCases;
import petit.files.Destination;
import petit.host.Console;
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

  /** If the user has named no path, it looks in and around {@code start}. */
  public List<GoldenCase> cases(Path start, boolean mayBeNew, Console console) {
    try {
      List<Path> places = new ArrayList<>();
      for (String name : paths) {
        places.add(Destination.path(name));
      }
      return paths.isEmpty()
          ? CaseFinder.findNear(start, !mayBeNew, console::warn)
          : CaseFinder.find(places, mayBeNew, console::warn);
    } catch (UnclearCases e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.of(
          "cannot read " + (e instanceof FileSystemException it ? it.getFile() : "the cases"), e);
    }
  }

  public CasePlan plan(List<GoldenCase> cases, boolean petitcItself, Console console) {
    rules.forEach(
        (text, rule) -> {
          if (cases.stream().noneMatch(rule::matches)) {
            console.warn("no case matches --rule " + Shell.quote(text));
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
