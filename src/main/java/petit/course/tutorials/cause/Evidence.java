package petit.course.tutorials.cause;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import petit.course.judge.CrashLocator;
import petit.course.judge.Fault;
import petit.course.judge.Problem.Kind;
import petit.course.judge.llvm.IrError;
import petit.course.judge.llvm.ModuleBuilder;
import petit.course.judge.text.Detail;
import petit.course.tutorials.answer.CompilerOutput;
import petit.course.tutorials.answer.ExpectedRun;
import petit.course.tutorials.exam.Cause;
import petit.course.tutorials.exam.Sample;
import petit.course.tutorials.exam.TestCase;
import petit.course.tutorials.exam.Tutorial;
import petit.course.tutorials.exam.TutorialRunner;
import petit.course.work.CompilerUnderTest;
import petit.course.work.TestHarness;
import petit.process.RunResult;

/**
 * Adds to a cause what takes more runs to find out: where a crash is, or what a program computed.
 */
public record Evidence(
    CompilerUnderTest compiler, TutorialRunner runner, Tutorial tutorial, CrashLocator crashes) {
  private static final String PRINT_RESULT =
      """
      #include <stdio.h>
      int petit_tested_main(int, char **);
      int main(int count, char **words) {
        fprintf(stderr, "[main returned %d]", petit_tested_main(count, words));
      }
      """;
  private static final Pattern RESULT = Pattern.compile("\\[main returned (-?\\d{1,10})\\]");

  public Cause addTo(Cause cause) throws IOException {
    Fault fault = cause.fault();
    TestCase test = cause.smallest();
    String ir = new String(fault.ir(), UTF_8);
    List<Detail> details = new ArrayList<>(fault.details());
    if (fault.kind() == Kind.COMPILER_CRASHED) {
      CompilerOutput again = runner.unbufferedAnswer(test);
      details = new ArrayList<>(again.crashed() ? again.crash().details() : details);
      details.add(
          new Detail("where", crashes.describe(compiler, test.sample().text().getBytes(UTF_8))));
    } else if (fault.kind() == Kind.WRONG_RESULT
        && test.expected() instanceof ExpectedRun expected) {
      List<Detail> values = compareValues(ir, test.sample(), expected);
      details = new ArrayList<>(values.isEmpty() ? details : values);
    }
    if (!ir.isEmpty() && details.stream().noneMatch(it -> it.label().equals(IrError.LISTING))) {
      details.add(new Detail(IrError.LISTING, ir.replaceAll("(?m)^(?:declare .*|[ \t]*)\n", "")));
    }
    details.addAll(tutorial.moreDetails(test, fault));
    return cause.with(fault.withDetails(details));
  }

  /**
   * Compares what a module computes with what it should. An exit status has only 8 bits, so the
   * module is built again with a {@code main} that prints the whole result. Returns nothing if the
   * program does not get that far.
   */
  private List<Detail> compareValues(String ir, Sample sample, ExpectedRun expected)
      throws IOException {
    TestHarness harness = compiler.harness();
    return harness.inNewFolder(
        folder -> {
          harness.workspace().write(folder.resolve("result.c"), PRINT_RESULT);
          ModuleBuilder builder = new ModuleBuilder(harness, folder);
          byte[] renamed = ir.replaceAll("@main(?![\\w.])", "@petit_tested_main").getBytes(UTF_8);
          if (builder.build(renamed, ModuleBuilder.runtime(harness), "result.c").isPresent()) {
            return List.of();
          }
          RunResult run =
              builder.run(
                  "", sample.input().getBytes(UTF_8), expected.stackBytes(), compiler.limit());
          Matcher result = RESULT.matcher(run.err());
          return result.find()
              ? expected.compare(run, Integer.valueOf(result.group(1)))
              : List.of();
        });
  }
}
