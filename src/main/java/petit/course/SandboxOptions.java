package petit.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.run.ModuleBuilder;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Sandbox;

/**
 * Whether {@code grade} uses a sandbox.
 *
 * @param isChosen whether the teacher has said how to protect the files, or not to
 * @param secrets the files and folders that the students' code must not see
 */
public record SandboxOptions(boolean isOn, boolean isChosen, List<String> secrets) {
  public static SandboxOptions read(Arguments arguments) {
    boolean on = arguments.has(Option.SANDBOX);
    if (on && arguments.has(Option.NO_SANDBOX)) {
      throw Failure.usage("give only one of --sandbox and --no-sandbox");
    }
    boolean off = arguments.has(Option.NO_SANDBOX);
    List<String> secrets = new ArrayList<>(List.of(".", arguments.parameter(0)));
    Stream.of(
            Option.TESTS,
            Option.PROGRAMS,
            Option.WORKSHEET,
            Option.CSV,
            Option.HTML,
            Option.REPORTS)
        .forEach(option -> secrets.addAll(arguments.values(option)));
    return new SandboxOptions(on || !(off || arguments.has(Option.COMPILER)), on || off, secrets);
  }

  @Nullable Sandbox sandbox(TestHarness harness, Console console) throws IOException {
    if (!isOn) {
      if (!isChosen) {
        console.warn(
            "there is no sandbox, so the students' code can read and change all your files; give --sandbox or --no-sandbox");
      }
      return null;
    }
    Path runtime = Path.of(ModuleBuilder.runtime(harness));
    String home = console.environment().getOrDefault("HOME", System.getProperty("user.home"));
    List<Path> hidden = new ArrayList<>(List.of(runtime, Destination.path(home)));
    for (String name : secrets) {
      hidden.add(Destination.path(name));
    }
    return new Sandbox(harness.tools(), harness.workspace(), hidden, runtime);
  }
}
