package petit.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import petit.source.Source;

/** Reads the source files that the command line names. */
final class Inputs {
  /** In place of a file's name: standard input or output. */
  static final String STANDARD = "-";

  private Inputs() {}

  static Source read(String file, Console console) {
    try {
      if (file.equals(STANDARD)) {
        return Source.read("<stdin>", console.in());
      } else if (new File(file).isDirectory()) {
        throw new IOException("it is a folder, not a source file");
      }
      try (InputStream in = new FileInputStream(file)) {
        return Source.read(file, in);
      }
    } catch (IOException e) {
      throw Failure.of("cannot read " + (file.equals(STANDARD) ? "standard input" : file), e);
    }
  }

  /** The name without a final {@code .pt}. */
  static String withoutExtension(String file) {
    return file.endsWith(".pt") ? file.substring(0, file.length() - 3) : file;
  }
}
