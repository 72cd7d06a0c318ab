package petit.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/** Lists, walks and deletes folders. Only {@link #walkVisible} follows links to folders. */
public final class Folders {
  /** Receives each file, folder and link. */
  public interface Visitor {
    /** For a folder, returns whether to enter it. For anything else, the result is ignored. */
    boolean visit(Path path, BasicFileAttributes attributes) throws IOException;
  }

  private Folders() {}

  /** What is directly in a folder, sorted by name. */
  public static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /** Visits all that is below a folder, by name. A folder comes before its contents. */
  public static void walk(Path folder, Visitor visitor) throws IOException {
    for (Path child : children(folder)) {
      BasicFileAttributes attributes;
      try {
        attributes = Files.readAttributes(child, BasicFileAttributes.class, NOFOLLOW_LINKS);
      } catch (NoSuchFileException e) {
        continue; // It has just been deleted, as an editor's temporary file may be.
      }
      if (visitor.visit(child, attributes) && attributes.isDirectory()) {
        walk(child, visitor);
      }
    }
  }

  /** All that is not a folder, in the folders that {@code enters} accepts. */
  public static List<Path> files(Path folder, Predicate<Path> enters) throws IOException {
    List<Path> files = new ArrayList<>();
    walk(folder, (path, it) -> it.isDirectory() ? enters.test(path) : files.add(path));
    return files;
  }

  /**
   * Gives the files that are not hidden to {@code visitor}, for a folder and then for each one
   * below it.
   *
   * @param seen the real paths of the folders that have been listed; a link may lead back to one
   * @param unreadable gets the error of a folder that cannot be listed, and may throw it
   */
  public static void walkVisible(
      Path folder,
      Set<Path> seen,
      IOConsumer<List<Path>> visitor,
      IOConsumer<IOException> unreadable)
      throws IOException {
    List<Path> visible;
    try {
      if (!seen.add(folder.toRealPath())) {
        return;
      }
      visible = children(folder).stream().filter(it -> !isHidden(it)).map(Path::normalize).toList();
    } catch (IOException e) {
      unreadable.accept(e);
      return;
    }
    visitor.accept(visible.stream().filter(it -> !it.toFile().isDirectory()).toList());
    for (Path child : visible) {
      if (child.toFile().isDirectory()) {
        walkVisible(child, seen, visitor, unreadable);
      }
    }
  }

  /** Whether it is hidden, as {@code .git} is, or is the folder that macOS adds to a zip file. */
  public static boolean isHidden(Path path) {
    String name = path.toFile().getName();
    return name.startsWith(".") || name.equals("__MACOSX");
  }

  /** Removes a temporary file, or a temporary folder with all that is in it, as far as it can. */
  public static void delete(Path path) {
    try {
      if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
        path.toFile().setWritable(true);
        path.toFile().setReadable(true);
        path.toFile().setExecutable(true);
        children(path).forEach(Folders::delete);
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Whatever remains is in the temporary folder, where it does no harm.
    }
  }
}
