package petit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.*;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import petit.compiler.optimizer.Pass;

class ArchitectureTest {
  /** No package uses one that comes after it. */
  private static final List<String> ORDER =
      Stream.of(
              "compiler.text",
              "compiler.source",
              "compiler.diagnostic",
              "compiler.ast",
              "compiler.speed",
              "compiler.syntax",
              "compiler.semantic",
              "compiler.optimizer",
              "compiler.llvm",
              "compiler",
              "compiler.interpreter",
              "view.trace",
              "view",
              "teavm",
              "teavm.front",
              "teavm.playground",
              "host",
              "vm.jvm",
              "host.tools",
              "course",
              "course.generator",
              "course.compare.answer",
              "course.compare.exam",
              "course.compare.trial",
              "course.compare.cause",
              "course.compare",
              "course.compare.report",
              "course.grade.intake",
              "course.grade",
              "editor",
              "editor.format",
              "editor.analysis",
              "editor.server",
              "cli")
          .map(name -> "petit." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("petit");

  @Test
  void dataMovesOneWay() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.get(i), "petit")
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(
            CLASSES.stream().map(JavaClass::getPackageName).filter(name -> !name.equals("petit")))
        .isSubsetOf(ORDER);
  }

  @Test
  void theCompilerKnowsNoThreadFileProcessOrFlag() {
    noClasses()
        .that()
        .resideInAPackage("petit.compiler..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "java.util.concurrent..", "java.nio.file..", "java.net..", "picocli..")
                .or(assignableTo(Thread.class))
                .or(
                    belongToAnyOf(
                        Runtime.class, Process.class, ProcessBuilder.class, ThreadLocal.class))
                .or(simpleNameStartingWith("File")))
        .orShould()
        .callMethod(System.class, "getProperty", String.class)
        .orShould()
        .callMethod(System.class, "getenv", String.class)
        .check(CLASSES);
  }

  @Test
  void theEmitterKnowsNoLevel() {
    noClasses()
        .that()
        .resideInAPackage("petit.compiler.llvm")
        .should()
        .dependOnClassesThat(equivalentTo(Pass.class))
        .check(CLASSES);
  }

  @Test
  void filesCanBeCompiledSideBySide() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
