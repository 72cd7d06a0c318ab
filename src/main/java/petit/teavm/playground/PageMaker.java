package petit.teavm.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.files.Folders;

/** Build step: replaces each {@code {{name}}} in the playground's template, to make one file. */
public final class PageMaker {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.16/";

  private PageMaker() {}

  /** The arguments are the project folder and the build folder. */
  public static void main(String[] args) throws IOException {
    Path project = Path.of(args[0]);
    Path build = Path.of(args[1]);
    String template = Files.readString(project.resolve("src/main/playground/playground.html"));
    Matcher placeholder = Pattern.compile("\\{\\{(.+?)}}").matcher(template);
    StringBuilder page = new StringBuilder();
    while (placeholder.find()) {
      String name = placeholder.group(1);
      String text = read(name, project, build);
      if (name.endsWith(".js")) { // Both would change where the browser ends the script element.
        text = text.replace("</script", "<\\/script").replace("<!--", "\\x3C!--");
      }
      placeholder.appendReplacement(page, Matcher.quoteReplacement(text));
    }
    Files.writeString(build.resolve("playground.html"), placeholder.appendTail(page));
  }

  private static String read(String name, Path project, Path build) throws IOException {
    if (name.equals("examples")) {
      return examples(project);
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

  /** The example programs and their inputs, as JSON. Gson escapes {@code <}, so HTML is safe. */
  private static String examples(Path project) throws IOException {
    List<Path> programs = new ArrayList<>(List.of(project.resolve("test-programs/factorial.pt")));
    Folders.children(project.resolve("test-programs/examples")).stream()
        .filter(file -> file.toString().endsWith(".pt"))
        .forEach(programs::add);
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
