package petit.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import petit.compiler.source.Source;
import petit.files.SourceReader.SourceFile;
import petit.host.Console;
import petit.host.Failure;

/** Reads the source files that the command line names. */
public final class Inputs {
  /** The file name that means standard input or standard output. */
  public static final String STANDARD = "-";

  private Inputs() {}

  public static Source read(String file, Console console) {
    return readFile(file, console).source();
  }

  public static SourceFile readFile(String file, Console console) {
    try {
      if (file.equals(STANDARD)) {
        return SourceReader.read("<stdin>", console.in());
      } else if (new File(file).isDirectory()) {
        throw new IOException("it is a folder, not a source file");
      }
      requireDecodable(file);
      try (InputStream in = new FileInputStream(file)) {
        return SourceReader.read(file, in);
      }
    } catch (IOException e) {
      throw Failure.of("cannot read " + (file.equals(STANDARD) ? "standard input" : file), e);
    }
  }

  /**
   * Java replaces the bytes of a name that is not UTF-8 with U+FFFD, and then cannot open the file.
   */
  public static void requireDecodable(String name) throws IOException {
    if (name.indexOf('\uFFFD') >= 0 && !new File(name).exists()) {
      throw new IOException("its name is not in UTF-8; rename it, or redirect with < and >");
    }
  }

  /** The file itself, or every {@code .pt} file in and below a folder, except in hidden ones. */
  public static List<String> programsIn(String path) {
    if (!new File(path).isDirectory()) {
      return List.of(path);
    }
    try {
      List<String> found =
          Folders.files(Path.of(path), folder -> !Folders.isHidden(folder)).stream()
              .filter(Files::isRegularFile)
              .filter(file -> !file.toFile().getName().startsWith("._")) // macOS's metadata
              .map(file -> file.normalize().toString())
              .filter(name -> name.endsWith(".pt"))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new IOException("it holds no .pt file");
      }
      return found;
    } catch (IOException e) {
      throw Failure.of("cannot read " + path, e);
    }
  }

  /** The name without a final {@code .pt}. */
  public static String withoutExtension(String file) {
    return file.endsWith(".pt") ? file.substring(0, file.length() - 3) : file;
  }
}
