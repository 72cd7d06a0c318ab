package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;

/**
 * A file or folder at the top of a class's folder or zip.
 *
 * @param isClone whether it is a folder with a {@code .git} folder in it
 * @param files its contents; a file is its own only entry
 */
record ClassEntry(String name, boolean isFolder, boolean isClone, WorkingCopy.EntrySource files) {
  ClassEntry {
    name = Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The contents. If this is a file, it gets that name. */
  WorkingCopy.EntrySource as(String fileName) {
    return isFolder ? files : sink -> files.read(entry -> sink.accept(entry.named(fileName)));
  }

  /** Whether the start of its contents has that text. */
  boolean mentions(String text) {
    StringBuilder contents = new StringBuilder();
    try {
      files.read(
          entry -> {
            try (InputStream in = entry.content().get()) {
              contents.append(new String(in.readNBytes(1 << 20), UTF_8));
            }
          });
    } catch (IOException e) {
      // The submission's row will say that it is damaged.
    }
    return contents.indexOf(text) >= 0;
  }
}
