package petit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** For the build: has picocli write the man pages' source and the shell completion. */
public final class Manuals {
  private Manuals() {}

  /** The argument is the folder to write in. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine all = Commands.all();
    all.getCommandSpec().version(Commands.version());
    ManPageGenerator.generateManPage(
        folder.toFile(), null, new boolean[0], true, all.getCommandSpec());
    try (Stream<Path> pages = Files.list(folder)) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".adoc")).toList()) {
        // picocli leaves a comma after an option that has no long name, and joins synopsis lines.
        String text = Files.readString(page).replaceAll("(?m)^(\\*-\\w\\*),( _| (?=::))", "$1$2");
        Files.writeString(
            page, text.replace(" ::", "::").replaceAll("\n +(petitc COMMAND)", " +\n$1"));
      }
    }
    Files.writeString(folder.resolve("petitc.bash"), AutoComplete.bash("petitc", all));
  }
}
