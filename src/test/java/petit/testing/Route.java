package petit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The ways to run the program p.pt, as shell commands. They need the packaged product. */
public enum Route {
  LLI("$petitc p.pt -o p.ll", "$lli p.ll"),
  LLC("$petitc p.pt | $llc -o p.s && $cc p.s $io -o p", "./p"),
  MUSL("$petitc p.pt | $llc -o p.s && $musl -static p.s $io -o p", "./p"),
  BUILD("$petitc build p.pt", "./p"),
  RUN_NATIVE("true", "$petitc run --engine=native p.pt"),
  /** It starts in the native front, which leaves every run to Java if a variable names a tool. */
  RUN("true", "env PETITC_CLANG= PETITC_LLC= PETITC_OPT= $petitc run p.pt"),
  INTERPRETER("true", "env PETITC_JVM=1 $petitc run --engine=interpreter p.pt");

  private final String preparation;
  public final String command;

  Route(String preparation, String command) {
    this.preparation = preparation;
    this.command = command;
  }

  /** A shell in the folder, with a variable for each tool. */
  public static ProcessBuilder shell(Path folder, String script) throws Exception {
    ProcessBuilder builder = Processes.command("sh", "-c", script).directory(folder.toFile());
    builder.environment().put("petitc", Path.of("petitc").toAbsolutePath().toString());
    builder.environment().put("io", Path.of("io.c").toAbsolutePath().toString());
    for (String tool : List.of("lli", "llc", "cc", "clang")) {
      builder.environment().put(tool, Tools.need(tool).toString());
    }
    if (script.contains("$musl")) {
      builder.environment().put("musl", Tools.need("musl-gcc").toString());
    }
    return builder;
  }

  /** Writes p.pt, and makes what {@link #command} needs. */
  public void prepare(Path folder, String program) throws Exception {
    Files.writeString(folder.resolve("p.pt"), program);
    assertThat(Processes.run("", shell(folder, preparation))).isEqualTo(Outcome.success(""));
  }
}
