package petit.course.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import petit.testing.Outcome;

/** A class of two, whose compilers are shell scripts. ana passes 8 cases of 8, and rui passes 5. */
abstract class ClassFixture {
  @TempDir Path folder;

  @BeforeEach
  void writeAClass() throws IOException {
    for (int i = 0; i < 8; i++) {
      write("cases/" + i + ".c", i + "\n");
      write("cases/" + i + ".out", i + "\n");
    }
    submit("ana", "cat");
    submit("rui", "tr 0-2 x");
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  void edit(String name, String old, String text) throws IOException {
    assertThat(read(name)).contains(old);
    write(name, read(name).replace(old, text));
  }

  void submit(String name, String script) throws IOException {
    write("class/" + name + "/run.sh", script + "\n");
  }

  List<String> words(Object... more) {
    return Stream.concat(
            Stream.of(
                "grade",
                "--no-sandbox",
                "--compiler=sh run.sh",
                "--tests",
                folder.resolve("cases"),
                folder.resolve("class")),
            Stream.of(more))
        .map(String::valueOf)
        .toList();
  }

  Outcome grade(Object... more) {
    return petitc().run(words(more).toArray());
  }

  /** Marks into the folder {@code out}. */
  Outcome mark(Object... more) {
    return grade(
        Stream.concat(Stream.of("--out-dir", folder.resolve("out")), Stream.of(more)).toArray());
  }

  String marks() throws IOException {
    return read("out/marks.csv");
  }
}
