package petit.course.grade;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import petit.files.Destination;
import petit.host.Failure;

/** Keeps a file that is about to be replaced. */
final class OldCopies {
  private OldCopies() {}

  /** Returns the copy's name, which gets a number if {@code wanted} exists. */
  static String keep(String file, String wanted) {
    String copy = wanted;
    for (int number = 2; new File(copy).exists(); number++) {
      copy = wanted + number;
    }
    try {
      Files.copy(Destination.path(file), Destination.path(copy));
    } catch (IOException e) {
      throw Failure.of("cannot keep a copy of " + file, e);
    }
    return copy;
  }
}
