package petit.course.tutorials;

import static org.assertj.core.api.Assertions.assertThat;
import static petit.testing.Cli.petitc;

import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import petit.testing.Solutions;

/** Modules are merged before they are built. That must not change the verdict on any of them. */
@Execution(ExecutionMode.CONCURRENT)
class ModulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1i source_filename = "a@b.pt"                             | true
          1i @text = private constant [2 x i8] c"@;"                | true
          1i attributes #0 = { nounwind }                           | true
          1i declare i32 @unused(ptr)                               | true
          $a define i32 @_get(i32 %a) { ret i32 0 }                 | true
          /declare.*_write/p                                        | false
          /declare.*_write/d; /define.*@main/a declare i32 @_write(i32) | false
          s/@main/@start/                                           | false
          $a }                                                      | false
          """)
  void mergingNeitherHidesNorAddsAFault(String edit, boolean right) throws Exception {
    String compiler = Solutions.command(6, "") + " | sed '" + edit + "'";
    assertThat(
            petitc()
                .run("compare", "--tutorial=6", "--features=literals", "--compiler", compiler)
                .out())
        .containsPattern("total +" + (right ? 6 : 0) + "/6");
  }
}
