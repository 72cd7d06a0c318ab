package petit.teavm.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** For the build: fills each {@code {{name}}} of the playground's template, to make one file. */
public final class PageMaker {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.16/";

  private final Path project;
  private final Path build;

  private PageMaker(Path project, Path build) {
    this.project = project;
    this.build = build;
  }

  /** The arguments are the project's folder and the build's. */
  public static void main(String[] args) throws IOException {
    PageMaker maker = new PageMaker(Path.of(args[0]), Path.of(args[1]));
    String template =
        Files.readString(maker.project.resolve("src/main/playground/playground.html"));
    String page =
        Pattern.compile("\\{\\{(.+?)}}")
            .matcher(template)
            .replaceAll(placeholder -> Matcher.quoteReplacement(maker.part(placeholder.group(1))));
    Files.writeString(maker.build.resolve("playground.html"), page);
  }

  private String part(String name) {
    try {
      String text = read(name);
      // Inside a script, either would change where the browser takes it to end.
      return name.endsWith(".js")
          ? text.replace("</script", "<\\/script").replace("<!--", "\\x3C!--")
          : text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String read(String name) throws IOException {
    if (name.equals("examples")) {
      return examples();
    } else if (name.startsWith("codemirror/")) {
      try (InputStream in =
          PageMaker.class.getResourceAsStream(name.replace("codemirror/", CODEMIRROR))) {
        return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
      }
    }
    return Files.readString(
        name.startsWith("target/")
            ? build.resolve(name.replace("target/", ""))
            : project.resolve(name));
  }

  /** Each with its input. Gson writes {@code <} as an escape. */
  private String examples() throws IOException {
    List<Path> programs = new ArrayList<>(List.of(project.resolve("test-programs/factorial.pt")));
    try (Stream<Path> files = Files.list(project.resolve("test-programs/examples"))) {
      files.filter(file -> file.toString().endsWith(".pt")).sorted().forEach(programs::add);
    }
    List<Map<String, String>> examples = new ArrayList<>();
    for (Path program : programs) {
      String name = program.getFileName().toString().replace(".pt", "");
      String input = Files.readString(program.resolveSibling(name + ".in"));
      examples.add(
          new TreeMap<>(Map.of("name", name, "text", Files.readString(program), "input", input)));
    }
    return new Gson().toJson(examples);
  }
}
