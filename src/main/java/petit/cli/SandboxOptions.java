package petit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.course.run.ModuleBuilder;
import petit.course.run.TestHarness;
import petit.files.Destination;
import petit.host.Console;
import petit.host.Failure;
import petit.process.Sandbox;

/** Whether {@code grade} uses a sandbox, and what it hides. */
record SandboxOptions(Arguments arguments) {
  private static final List<String> SECRETS =
      List.of("--tests", "--programs", "--worksheet", "--csv", "--html", "--reports");

  SandboxOptions {
    if (arguments.has("--sandbox") && arguments.has("--no-sandbox")) {
      throw Failure.usage("give only one of --sandbox and --no-sandbox");
    }
  }

  static void describe(Usage usage) {
    usage.flag(
        "--sandbox",
        "Run the students' code in bubblewrap. This is the default, unless you give --compiler or --wrap.");
    usage.flag("--no-sandbox", "Let the students' code read and change all your files.");
  }

  @Nullable Sandbox sandbox(TestHarness harness, Console console) throws IOException {
    if (arguments.has("--no-sandbox") || (arguments.has("--wrap") && !arguments.has("--sandbox"))) {
      return null;
    } else if (arguments.has("--compiler") && !arguments.has("--sandbox")) {
      console.warn(
          "there is no sandbox, so the students' code can read and change all your files; give --sandbox or --no-sandbox");
      return null;
    }
    Path runtime = Path.of(ModuleBuilder.runtime(harness));
    List<String> names =
        new ArrayList<>(List.of(".", arguments.parameter(0, ""), runtime.toString()));
    names.add(console.environment().getOrDefault("HOME", System.getProperty("user.home")));
    SECRETS.forEach(option -> names.addAll(arguments.values(option)));
    List<Path> secrets = new ArrayList<>();
    for (String name : names) {
      secrets.add(Destination.path(name));
    }
    return new Sandbox(harness.tools(), harness.workspace(), secrets, runtime);
  }
}
