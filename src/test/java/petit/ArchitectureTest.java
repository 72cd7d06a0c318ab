package petit;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.AccessTarget.Predicates.declaredIn;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.*;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import petit.compiler.ir.Lowering;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.parser.Parser;
import petit.compiler.semantic.Checker;

class ArchitectureTest {
  /** No package uses one that comes after it. */
  private static final List<String> ORDER =
      Stream.of(
              "compiler.text",
              "compiler.source",
              "compiler.diagnostic",
              "compiler.ast",
              "compiler.syntax",
              "compiler.syntax.errors",
              "compiler.parser",
              "compiler.symbols",
              "compiler.semantic.errors",
              "compiler.semantic",
              "compiler.ir",
              "compiler.optimizer",
              "compiler.llvm",
              "compiler",
              "compiler.interpreter",
              "vm",
              "vm.jvm",
              "view",
              "view.trace",
              "host",
              "files",
              "options",
              "driver",
              "editor",
              "editor.format",
              "editor.analysis",
              "teavm",
              "teavm.front",
              "teavm.playground",
              "process",
              "toolchain",
              "course",
              "course.generator",
              "course.run",
              "course.build",
              "course.golden",
              "course.compare.answer",
              "course.compare.exam",
              "course.compare.stage",
              "course.compare.trial",
              "course.compare.cause",
              "course.compare",
              "course.compare.report",
              "course.grade.intake",
              "course.grade",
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
    for (JavaClass type : CLASSES.that(not(resideInAPackage("petit")))) {
      int place = ORDER.indexOf(type.getPackageName());
      assertThat(place).as("the place of " + type.getName()).isNotNegative();
      assertThat(type.getDirectDependenciesFromSelf())
          .map(Dependency::getTargetClass)
          .as("what " + type.getName() + " uses")
          .noneMatch(
              it ->
                  ORDER.indexOf(it.getPackageName()) > place
                      || it.getPackageName().equals("petit"));
    }
  }

  /** The playground has an editor, so it shares the formatter and the quick fixes. */
  @Test
  void theToolsDoNotUseEachOther() {
    slices()
        .matching("petit.(course|editor|teavm)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("petit.teavm.playground"),
            resideInAnyPackage("petit.editor.format", "petit.editor.analysis"))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(CLASSES.stream().map(JavaClass::getSimpleName).filter(it -> it.matches("\\w+")))
        .doesNotHaveDuplicates();
  }

  /** Only the parser's trace has a parser of its own, which is the same one with a listener. */
  @Test
  void everyCallerGoesThroughThePipeline() {
    noClasses()
        .that(not(resideInAPackage("petit.compiler..")))
        .should()
        .dependOnClassesThat(belongToAnyOf(Parser.class, Checker.class, Lowering.class))
        .orShould()
        .callConstructorWhere(target(declaredIn(ModuleEmitter.class)))
        .check(CLASSES);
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
