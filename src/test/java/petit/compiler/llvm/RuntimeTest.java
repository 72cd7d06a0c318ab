package petit.compiler.llvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import petit.testing.Processes;
import petit.testing.Tools;

class RuntimeTest {
  @TestFactory
  Stream<DynamicTest> eachFileIsAValidModule() throws IOException {
    try (Stream<Path> listing = Files.list(Path.of("src/main/resources/petit/runtime"))) {
      List<Path> files = listing.sorted().toList();
      assertThat(files).isNotEmpty();
      return files.stream()
          .map(
              file ->
                  dynamicTest(
                      "" + file,
                      () -> Processes.check(Tools.need("llvm-as"), file, "-o", "/dev/null")));
    }
  }
}
