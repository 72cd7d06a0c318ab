package petit.course.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.course.grade.ZipFiles.zip;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import petit.testing.Processes;
import petit.testing.Solutions;

/** {@code petitc grade} from the jar, in a process that can be stopped. */
class GradeIT {
  @Test
  void anInterruptedRunKeepsTheFinishedRows(@TempDir Path folder) throws Exception {
    Path classFolder = Files.createDirectory(folder.resolve("class"));
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Files.write(classFolder.resolve("ana.zip"), zip(Map.of("run", "sleep 1000")));
    Files.writeString(folder.resolve("run"), Solutions.command(3, "right-sums"));
    Processes.check("tar", "-czf", classFolder.resolve("rui.tgz"), "-C", folder, "run");
    Path csv = folder.resolve("marks.csv");
    Path page = folder.resolve("class.html");
    ProcessBuilder builder =
        Processes.command(
            "./petitc",
            "grade",
            "--tutorial=3",
            "--compiler=sh run",
            "--no-sandbox",
            "--timeout=3600",
            "--jobs=2",
            "--csv",
            csv,
            "--html",
            page,
            classFolder);
    builder
        .environment()
        .putAll(
            Map.of("TMPDIR", temporary.toString(), "PETITC_JAVA_OPTIONS", "-Dpetitc.terminals=2"));
    Path said = folder.resolve("said");
    Process petitc = builder.redirectError(said.toFile()).start();
    Processes.await(() -> !petitc.isAlive() || Files.readString(said).contains("grading: 1 of 2"));

    petitc.toHandle().destroy();
    petitc.waitFor();
    assertThat(csv).content().hasLineCount(2).contains("\nrui,graded,");
    assertThat(page).content().contains("1 of 2 submissions", "expected: ");
    assertThat(said).content().contains("interrupted; 1 of 2").doesNotContain("error", "Exception");
    assertThat(temporary).isEmptyDirectory();
  }
}
