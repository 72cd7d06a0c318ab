package petit.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import petit.course.grade.HiddenNames;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.work.TestHarness;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;
import petit.process.Sandbox;

/**
 * Whether {@code grade} uses a sandbox.
 *
 * @param commands the teacher's shell commands, which will run in it
 * @param secrets the files and folders that the students' code must not see
 */
public record SandboxOptions(boolean isOn, List<String> commands, List<String> secrets) {
  /** {@code results} is the folder of the stored results, or the empty string. */
  public static SandboxOptions read(Arguments arguments, String results) {
    if (arguments.has(Option.SANDBOX) && arguments.has(Option.NO_SANDBOX)) {
      throw Failure.usage("give only one of --sandbox and --no-sandbox");
    }
    List<String> commands =
        Stream.of(Option.BUILD, Option.COMPILER, Option.RULE)
            .flatMap(
                option ->
                    arguments.values(option).stream()
                        .map(it -> option == Option.RULE ? it.replaceFirst("^[^=]*=", "") : it))
            .toList();
    List<String> secrets = new ArrayList<>(List.of(".", arguments.parameter(0), results));
    Stream.of(
            Option.TESTS,
            Option.PROGRAMS,
            Option.WORKSHEET,
            Option.CSV,
            Option.HTML,
            Option.REPORTS,
            Option.OUT_DIR)
        .forEach(option -> secrets.addAll(arguments.values(option)));
    return new SandboxOptions(!arguments.has(Option.NO_SANDBOX), commands, secrets);
  }

  @Nullable Sandbox sandbox(TestHarness harness, Console console) throws IOException {
    if (!isOn) {
      return null;
    }
    Path runtime = Path.of(ModuleBuilder.runtime(harness));
    String home = console.environment().getOrDefault("HOME", System.getProperty("user.home"));
    List<Path> hidden = new ArrayList<>(List.of(runtime, Destination.path(home)));
    for (String name : secrets) {
      hidden.add(Destination.path(name));
    }
    Sandbox sandbox = new Sandbox(harness.tools(), harness.workspace(), hidden, runtime);
    for (String command : commands) {
      String name = new HiddenNames(sandbox, harness.tools()).firstIn(command);
      if (name != null) {
        throw Failure.usage(
            """
            the sandbox hides %s, which this command needs: %s
            A command sees only the submission, and system folders such as /usr/local and /opt. Put what it needs there.
            With --no-sandbox nothing is hidden, but a student's code can then read and change all your files.
            """
                .formatted(name, command));
      }
    }
    return sandbox;
  }
}
