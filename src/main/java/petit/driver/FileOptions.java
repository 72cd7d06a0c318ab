package petit.driver;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import petit.files.Inputs;
import petit.host.Failure;
import petit.options.Arguments;
import petit.options.Option;

/**
 * The files to compile, and where the results go.
 *
 * @param outputs one for each input, or none at all with {@code --check}
 * @param folder the value of {@code --out-dir}, or null
 */
public record FileOptions(List<String> inputs, List<String> outputs, @Nullable String folder) {
  public static FileOptions read(Arguments arguments, OutputKind kind) {
    List<String> inputs = arguments.parametersOr(Inputs.STANDARD);
    String folder = arguments.value(Option.OUT_DIR);
    boolean toFile = arguments.has(Option.OUTPUT);
    boolean checkOnly = arguments.has(Option.CHECK);
    if ((toFile && folder != null) || (checkOnly && (toFile || folder != null))) {
      throw Failure.usage("choose only one of -o, --out-dir and --check");
    } else if (inputs.indexOf(Inputs.STANDARD) != inputs.lastIndexOf(Inputs.STANDARD)) {
      throw Failure.usage("standard input can be read only once");
    } else if (checkOnly) {
      return new FileOptions(inputs, List.of(), null);
    } else if (folder != null) {
      return new FileOptions(inputs, inFolder(folder, inputs, kind), folder);
    } else if (inputs.size() > 1) {
      throw Failure.usage("several files cannot share one output; use --out-dir DIR, or --check");
    }
    return new FileOptions(inputs, List.of(arguments.value(Option.OUTPUT, Inputs.STANDARD)), null);
  }

  private static List<String> inFolder(String folder, List<String> inputs, OutputKind kind) {
    if (folder.isEmpty()) {
      throw Failure.usage("--out-dir needs the name of a folder");
    } else if (inputs.contains(Inputs.STANDARD)) {
      throw Failure.usage("--out-dir names its outputs after files; for standard input, use -o");
    }
    List<String> outputs = new ArrayList<>();
    for (String input : inputs) {
      outputs.add(new File(folder, kind.fileFor(new File(input).getName())).getPath());
    }
    return outputs;
  }

  public boolean checkOnly() {
    return outputs.isEmpty();
  }
}
