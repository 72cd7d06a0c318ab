package petit.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import petit.course.golden.CaseFinder;
import petit.course.golden.CaseFinder.UnclearCases;
import petit.course.golden.CasePlan;
import petit.course.golden.CaseRule;
import petit.course.golden.GoldenCase;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;
import petit.process.Shell;

/** What {@code test} and {@code grade --tests} share: finding the cases, and their rules. */
record CaseOptions(Arguments arguments, Console console) {
  static void describe(Usage usage) {
    usage.repeatedOption(
        "--rule",
        "GLOB=COMMAND",
        "Run the cases that match with this shell command, in which $$COMPILER is the compiler.");
  }

  List<GoldenCase> cases(List<String> names, boolean mayBeNew) {
    try {
      List<Path> paths = new ArrayList<>();
      for (String name : names) {
        paths.add(Destination.path(name));
      }
      return CaseFinder.find(paths, mayBeNew, console::warn);
    } catch (UnclearCases e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw Failure.of(
          "cannot read " + (e instanceof FileSystemException it ? it.getFile() : "the cases"), e);
    }
  }

  CasePlan plan(List<GoldenCase> cases, boolean petitcItself) {
    List<CaseRule> rules = new ArrayList<>();
    for (String text : arguments.values("--rule")) {
      try {
        rules.add(CaseRule.parse(text));
      } catch (IllegalArgumentException e) {
        throw Arguments.invalid(
            "--rule", "GLOB=COMMAND in single quotes, as in 'meta3/*=$COMPILER | sort'", text);
      }
      if (cases.stream().noneMatch(rules.get(rules.size() - 1)::matches)) {
        console.warn("no case matches --rule " + Shell.quote(text));
      }
    }
    return new CasePlan(rules, petitcItself);
  }
}
