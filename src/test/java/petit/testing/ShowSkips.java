package petit.testing;

import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Says why tests were skipped. Maven only counts them. */
public final class ShowSkips implements TestExecutionListener {
  private final Map<String, Integer> counts = new TreeMap<>();

  @Override
  public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      counts.merge(result.getThrowable().map(Throwable::getMessage).orElse(""), 1, Integer::sum);
    }
  }

  @Override
  public synchronized void testPlanExecutionFinished(TestPlan plan) {
    counts.forEach((reason, count) -> System.out.println("Skipped " + count + ": " + reason));
    counts.clear();
  }
}
