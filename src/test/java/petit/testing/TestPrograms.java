package petit.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import petit.files.SourceReader;

/** Finds the files in test-programs. */
public final class TestPrograms {
  public static final Path FOLDER = Path.of("test-programs");
  public static final Path FACTORIAL = FOLDER.resolve("factorial.pt");

  private TestPrograms() {}

  public static List<Path> endingIn(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.toString().endsWith(suffix))
          .sorted()
          .toList();
    }
  }

  /** The end of the file's name, starting at its first dot. */
  public static String extension(Path file) {
    String name = file.getFileName().toString();
    return name.substring(name.indexOf('.'));
  }

  /** The file beside this one, with another extension. */
  public static Path sibling(Path file, String extension) {
    return file.resolveSibling(file.getFileName().toString().replace(extension(file), extension));
  }

  /** A program's text, in whatever encoding it is stored. */
  public static String textOf(Path program) throws IOException {
    try (InputStream in = Files.newInputStream(program)) {
      return SourceReader.read("", in).source().text();
    }
  }

  /** What running a program should give, by its .out file and any .err and .status files. */
  public static Outcome expectedRun(Path out) throws IOException {
    Path status = sibling(out, ".status");
    Path err = sibling(out, ".err");
    Path program = sibling(out, ".pt");
    return new Outcome(
        Files.exists(status) ? Integer.parseInt(Files.readString(status).strip()) : 0,
        Files.readString(out),
        Files.exists(err)
            ? Files.readString(err).replace(program.getFileName() + ":", program + ":")
            : "");
  }
}
