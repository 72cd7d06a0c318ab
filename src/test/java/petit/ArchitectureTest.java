package petit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** No package uses one that comes after it. */
  private static final List<String> ORDER =
      Stream.of(
              "host",
              "compiler.text",
              "compiler.source",
              "compiler.diagnostic",
              "compiler.ast",
              "compiler.syntax",
              "compiler.semantic",
              "compiler.optimizer",
              "compiler.llvm",
              "compiler.interpreter",
              "host.tools",
              "compiler.view",
              "driver",
              "course.generator",
              "course.compare.answer",
              "course.compare.exam",
              "course.compare.trial",
              "course.compare.cause",
              "course.compare",
              "course.compare.report",
              "course.grade.intake",
              "course.grade",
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
  void filesCanBeCompiledSideBySide() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
