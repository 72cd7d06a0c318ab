package petit.course.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Recognises the files that a build has made, so that an old one never counts. */
public final class BuildProducts {
  private static final Pattern NAME =
      Pattern.compile(".*\\.(?:yy\\.c|tab\\.[ch]|o|obj|a|exe|gch|output)|a\\.out");

  /** How executables start on Linux, macOS (two kinds) and Windows. */
  private static final Pattern EXECUTABLE =
      Pattern.compile("\u007FELF|[\u00CE\u00CF]\u00FA\u00ED\u00FE|\u00CA\u00FE\u00BA\u00BE|MZ.\0");

  private BuildProducts() {}

  static boolean isProduct(Path file) throws IOException {
    String name = file.toFile().getName();
    return NAME.matcher(name).matches()
        || isExecutable(file)
        || (name.matches(".*\\.[ch](?:pp|c|h)?")
            && SourcePlace.GENERATED_C.matcher(start(file)).find());
  }

  /** Whether it holds machine code. */
  public static boolean isExecutable(Path file) throws IOException {
    return EXECUTABLE.matcher(start(file)).lookingAt();
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1024), ISO_8859_1);
    }
  }
}
