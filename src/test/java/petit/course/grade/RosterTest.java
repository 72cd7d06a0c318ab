package petit.course.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static petit.course.grade.ZipFiles.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import petit.course.grade.intake.Roster;
import petit.course.grade.intake.Submission;
import petit.testing.Processes;

/** Finding submissions, and copying them. */
class RosterTest {
  @TempDir Path folder;
  private Path classFolder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void makeClass() throws IOException {
    classFolder = Files.createDirectory(folder.resolve("class"));
  }

  /** Each submission's top folder, by its name. */
  private Map<String, Path> copyAll(Path path) throws IOException {
    Map<String, Path> tops = new LinkedHashMap<>();
    try (Roster roster = new Roster(path)) {
      warnings.addAll(roster.warnings());
      for (Submission submission : roster.submissions()) {
        tops.put(
            submission.name(),
            submission.copyTo(Files.createTempDirectory(folder, ""), warnings::add).top());
      }
    }
    return tops;
  }

  private void shell(String script) throws Exception {
    Processes.check("sh", "-ec", "cd \"$1\"; " + script, "-", folder);
  }

  @Test
  void moodlesZipIsUnpackedToEachTopFolder() throws Exception {
    shell("mkdir p; echo a >p/lexer.l; COPYFILE_DISABLE=1 tar -czf p.tgz ./p");
    byte[] mac =
        zip(
            Map.of(
                "work/lexer.l",
                "a",
                "README.md",
                "",
                "report.pdf",
                "",
                "__MACOSX/work/._lexer.l",
                "",
                ".DS_Store",
                ""));
    Map<String, Object> files = new HashMap<>();
    files.put("Zé Dias_1_assignsubmission_file_/work.zip", mac);
    files.put("Zé Dias_1_assignsubmission_file_/report.pdf", "");
    files.put("Zé Dias_1_assignsubmission_onlinetext_/onlinetext.html", "");
    files.put("Ana_Rita_2_assignsubmission_file/lexer.l", "a");
    files.put("Ana_Rita_2_assignsubmission_file/tests.zip", "left as it is");
    files.put("Rui_3_assignsubmission_file/p.tar.gz", Files.readAllBytes(folder.resolve("p.tgz")));
    files.put("Rui_4_assignsubmission_file_twice.ZIP", zip(Map.of("inner.zip", mac)));
    files.put("A\u0301lvaro_5_assignsubmission_file_lexer.l", "a");
    Map<String, Path> tops = copyAll(Files.write(folder.resolve("all.zip"), zip(files)));
    assertThat(tops.keySet())
        .containsExactly("Álvaro", "Ana_Rita", "Rui (3)", "Rui (4)", "Zé Dias");
    assertThat(tops.values())
        .allSatisfy(top -> assertThat(top.resolve("lexer.l")).content().startsWith("a"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void accentsSurviveWindowsAndUnmarkedUtf8() throws Exception {
    String name = "João Conceição_7_assignsubmission_file\\ação\\build.sh";
    byte[] windows = zip(Charset.forName("IBM850"), Map.of(name, "a"));
    byte[] unmarked = zip(ISO_8859_1, Map.of(new String(name.getBytes(UTF_8), ISO_8859_1), "a"));
    for (byte[] bytes : List.of(windows, unmarked)) {
      Path top = copyAll(Files.write(folder.resolve("all.zip"), bytes)).get("João Conceição");
      assertThat(top).hasFileName("ação");
      assertThat(top.resolve("build.sh")).isExecutable();
    }
  }

  @Test
  void aFolderMayHoldFoldersAndArchives() throws Exception {
    shell(
        "mkdir class/ana class/.git class/$(printf 'Jo\\343o'); echo a | tee class/ana/x >class/notes.txt");
    Files.write(classFolder.resolve("ana.zip"), zip(Map.of("x", "b")));
    Files.write(classFolder.resolve("rui.zip"), zip(Map.of("x", "c")));
    assertThat(copyAll(classFolder).keySet()).containsExactly("ana", "ana.zip", "João", "rui");
    assertThat(warnings).singleElement().asString().contains("notes.txt");
  }

  @Test
  void aZippedClassFolderIsEntered() throws Exception {
    byte[] bytes = zip(Map.of("class/ana/x", "", "class/rui/x", "", "../x", ""));
    assertThat(copyAll(Files.write(folder.resolve("all.zip"), bytes)))
        .containsOnlyKeys("ana", "rui");
    assertThat(warnings).singleElement().asString().contains("../x", "outside");
  }

  @Test
  void linksInsideBecomeFiles() throws Exception {
    shell(
        "mkdir -p p/src; echo a >p/src/x; chmod +x p/src/x; ln p/src/x p/hard; ln -s src/x p/soft; tar -cf class/ana.tar p");
    Path top = copyAll(classFolder).get("ana");
    for (String name : List.of("hard", "soft", "src/x")) {
      assertThat(top.resolve(name))
          .hasContent("a")
          .isExecutable()
          .matches(it -> !Files.isSymbolicLink(it));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/x", "..\\x", "C:\\x"})
  void anEntryThatPointsOutsideIsRefusedByName(String name) throws Exception {
    Files.write(classFolder.resolve("ana.zip"), zip(Map.of(name, "")));
    assertThatIOException()
        .isThrownBy(() -> copyAll(classFolder))
        .withMessage(
            "ana.zip: the entry " + name.replace('\\', '/') + " points outside its folder");
  }

  @Test
  void aLinkThatPointsOutsideIsLeftOut() throws Exception {
    shell(
        "echo a >x; mkdir class/rui; ln -s ../../x class/rui/out; ln -s $PWD/x class/rui/far; tar -czf class/ana.tar.gz -C class/rui .");
    assertThat(copyAll(classFolder).values())
        .hasSize(2)
        .allSatisfy(top -> assertThat(top).isEmptyDirectory());
    assertThat(warnings).hasSize(4).allMatch(it -> it.endsWith("points outside the submission"));
  }

  @Test
  void toolFoldersDoNotCount() throws Exception {
    Map<String, String> files = new HashMap<>(Map.of("w/x", "a", "venv/y", ""));
    for (int i = 0; i <= 10_000; i++) {
      files.put(".git/" + i, "");
    }
    Files.write(classFolder.resolve("ana.zip"), zip(files));
    assertThat(copyAll(classFolder).get("ana").resolve("x")).hasContent("a");
  }

  @ParameterizedTest
  @CsvSource({
    "'Default group_assignsubmission_file/x.l G 1_7_assignsubmission_file/x.l', 'Default group G 1'",
    "'Default group_assignsubmission_file_x.l', 'Default group'",
    "'00000009_A_red/old 00000120_A_red/x.l 00000130_B_red/old 00000011_A_a_b/x.l', 'a_b red'",
    "'ana_340934_208490284_x-1.l ana_340934_208490285_y rui_LATE_340935_208490286_x.l', 'ana rui'",
    "'task-1-ana-s/x.l task-1-ana-s/.git/HEAD task-1-rui/x.l task-1-rui/.git/HEAD', 'ana-s rui'",
    "'p1/x.l p2/x.l', 'p1 p2'",
    "'20231234_A_silva/x.l 20231235_B_costa/x.l', '20231234_A_silva 20231235_B_costa'",
    "'task-1-ana-dias/x.l task-1-ana-dias/.git/HEAD task-1-ana-s/x.l task-1-ana-s/.git/HEAD', 'ana-dias ana-s'"
  })
  void eachSystemsLayoutIsRead(String files, String names) throws Exception {
    Map<String, String> entries = new HashMap<>();
    for (String file : files.split("(?<!Default|G) ", -1)) {
      entries.put(file, "a");
      Path unpacked = folder.resolve("unpacked/" + file);
      Files.createDirectories(unpacked.getParent());
      Files.writeString(unpacked, "a");
    }
    Path zip = Files.write(classFolder.resolve("download.zip"), zip(entries));
    boolean isRecognised = !files.matches("(?:task|2023|p1).*");
    for (Path path : List.of(folder.resolve("unpacked"), zip, isRecognised ? classFolder : zip)) {
      Map<String, Path> tops = copyAll(path);
      assertThat(String.join(" ", tops.keySet())).isEqualTo(names);
      assertThat(tops.values()).allSatisfy(top -> assertThat(top.resolve("x.l")).hasContent("a"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {93, 95})
  void zstandardAndXzAreRefusedWithAMessage(int method) throws Exception {
    byte[] bytes = zip(Map.of("x", "a"));
    bytes[8] = (byte) method;
    bytes[new String(bytes, ISO_8859_1).indexOf("PK\1\2") + 10] = (byte) method;
    Files.write(classFolder.resolve("ana.zip"), bytes);
    assertThatIOException()
        .isThrownBy(() -> copyAll(classFolder))
        .withMessageContaining("plain zip");
  }

  @Test
  void archivesOverALimitAreRefused() throws Exception {
    Map<String, String> many = new HashMap<>();
    for (int i = 0; i <= 10_000; i++) {
      many.put("__MACOSX/" + i, "");
    }
    Files.write(classFolder.resolve("ana.zip"), zip(many));
    assertThatIOException()
        .isThrownBy(() -> copyAll(classFolder))
        .withMessage("ana.zip: it has more than 10000 files");

    shell(
        "rm class/ana.zip; dd if=/dev/null of=big bs=1048576 seek=257 2>/dev/null; tar -cf - big | gzip -1 >class/ana.tgz");
    assertThatIOException()
        .isThrownBy(() -> copyAll(classFolder))
        .withMessage("ana.tgz: it unpacks to more than 256 MiB, at big");

    byte[] nested = zip(Map.of("x", ""));
    for (int i = 0; i < 4; i++) {
      nested = zip(Map.of("a.zip", nested));
    }
    Files.write(classFolder.resolve("ana.tgz"), nested);
    assertThatIOException()
        .isThrownBy(() -> copyAll(classFolder))
        .withMessageContaining("inside 4 other archives");
  }

  @Test
  void anyDamageIsAnErrorWithAMessage() throws Exception {
    shell("seq 300 >x; tar -czf x.tgz x");
    for (byte[] whole :
        List.of(
            zip(Map.of("x", Files.readString(folder.resolve("x")))),
            Files.readAllBytes(folder.resolve("x.tgz")))) {
      byte[] flipped = whole.clone();
      flipped[whole.length / 2] ^= 1;
      for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped)) {
        Files.write(classFolder.resolve("ana.zip"), damaged);
        assertThatIOException()
            .isThrownBy(() -> copyAll(classFolder))
            .withMessageStartingWith("ana.zip: ");
      }
    }
  }

  @Test
  void archivesWithNumbersInTheirNamesAreNotMerged() throws Exception {
    for (String name : List.of("comp_2024_2021111111_ana.zip", "comp_2024_2021222222_rui.zip")) {
      Files.write(classFolder.resolve(name), zip(Map.of("x", "")));
    }
    assertThat(copyAll(classFolder)).hasSize(2);
  }

  @Test
  void aFileFromCanvasMayBeNamedAfterATeam() throws Exception {
    Files.writeString(classFolder.resolve("ana_340934_208490284_2021123456_2021654321.l"), "a");
    assertThat(copyAll(classFolder)).containsOnlyKeys("ana");
  }
}
