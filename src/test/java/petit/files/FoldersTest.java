package petit.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.function.IOConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
  @Test
  void aWalkSurvivesALoopOfLinksAndAFolderThatVanishes(@TempDir Path top) throws IOException {
    for (String name : List.of("z", "gone/a", "kept/b", ".hidden/c")) {
      Files.createDirectories(top.resolve(name).getParent());
      Files.writeString(top.resolve(name), "");
    }
    Files.createSymbolicLink(top.resolve("kept/back"), top);
    List<Path> found = new ArrayList<>();
    List<IOException> errors = new ArrayList<>();
    IOConsumer<List<Path>> visitor =
        files -> {
          found.addAll(files);
          Folders.delete(top.resolve("gone"));
        };
    Set<Path> seen = new HashSet<>();
    Folders.walkVisible(top, seen, visitor, errors::add);
    assertThat(found).containsExactly(top.resolve("z"), top.resolve("kept/b"));
    assertThat(errors).isEmpty();

    Folders.walkVisible(top.resolve("gone"), seen, visitor, errors::add);
    assertThat(errors).singleElement().isInstanceOf(NoSuchFileException.class);
  }
}
