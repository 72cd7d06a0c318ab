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
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import petit.compiler.Pipeline;
import petit.compiler.ir.Lowering;
import petit.compiler.llvm.ModuleEmitter;
import petit.compiler.optimizer.Pass;
import petit.compiler.parser.Parser;
import petit.compiler.semantic.Checker;
import petit.course.grade.Grader;
import petit.course.work.TestHarness;
import petit.driver.LargeFileCompiler;
import petit.process.Supervisor;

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
              "editor.server",
              "teavm",
              "teavm.front",
              "teavm.playground",
              "process",
              "toolchain",
              "course.generator",
              "course.work",
              "course.judge.text",
              "course.judge.llvm",
              "course.judge",
              "course.report",
              "course.golden",
              "course.tutorials.answer",
              "course.tutorials.exam",
              "course.tutorials.numbered",
              "course.tutorials.cause",
              "course.tutorials.report",
              "course.tutorials",
              "course.grade.intake",
              "course.grade",
              "course",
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
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(it -> it.matches("\\w+")))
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

  /** Compilations share only static fields, so none of those may hold anything that can change. */
  @Test
  void filesCanBeCompiledSideBySide() throws ReflectiveOperationException {
    fields().that().areStatic().should().beFinal().check(CLASSES);
    List<String> changeable = new ArrayList<>();
    for (JavaClass type :
        CLASSES.that(
            resideInAnyPackage("petit.compiler..", "petit.view..", "petit.vm..", "petit.driver"))) {
      for (Field field : type.reflect().getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && field.trySetAccessible()
            && !isImmutable(field.get(null))) {
          changeable.add(type.getSimpleName() + "." + field.getName());
        }
      }
    }
    // The tables of JFlex and CUP are only read. RuntimeFile loads a file once, into a volatile
    // field.
    changeable.removeIf(name -> name.matches("(?:Lexer|Grammar|Terminals|RuntimeFile)\\..*"));
    assertThat(changeable)
        .as("arrays and a BitSet, which are only read")
        .containsExactlyInAnyOrder(
            "Advice.SHORTHANDS",
            "IrText.FIRST_TEMPORARIES",
            "LookAlikes.LOOK_ALIKES",
            "NameErrors.FOREIGN_NAMES",
            "Recursion.NONE",
            "TokenKind.OPERATOR_TERMINALS",
            "TokenReader.ASCII");
  }

  private static boolean isImmutable(Object value) throws ReflectiveOperationException {
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Character
        || value instanceof Boolean
        || value instanceof Pattern) {
      return true;
    }
    Collection<Object> parts = new ArrayList<>();
    if (value
        .getClass()
        .getName()
        .matches("java.util.(?:ImmutableCollections|Collections.Unmodifiable).*")) {
      parts.addAll(value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value);
    } else if (value.getClass().getName().startsWith("petit.")) {
      for (Field field : value.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          if (!Modifier.isFinal(field.getModifiers()) || !field.trySetAccessible()) {
            return false;
          }
          parts.add(field.get(value));
        }
      }
    } else {
      return false;
    }
    for (Object part : parts) {
      if (!isImmutable(part)) {
        return false;
      }
    }
    return true;
  }

  @Test
  void theCommandLineRunsNoStudentsCode() {
    noClasses()
        .that()
        .resideInAPackage("petit.cli")
        .should()
        .dependOnClassesThat(belongToAnyOf(TestHarness.class, Supervisor.class, Grader.class))
        .check(CLASSES);
  }

  @Test
  void onlyTheDriverStartsACompilationForACommand() {
    noClasses()
        .that()
        .resideInAnyPackage("petit", "petit.cli", "petit.teavm.front")
        .should()
        .dependOnClassesThat(belongToAnyOf(Pipeline.class, LargeFileCompiler.class))
        .check(CLASSES);
  }
}
