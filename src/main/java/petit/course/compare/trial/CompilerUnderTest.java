package petit.course.compare.trial;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import petit.host.tools.Shell;

/**
 * The compiler under test, and how to run it.
 *
 * @param shell runs it, and the programs that it makes
 * @param folder where it runs, or null for where petitc does
 * @param limit for one run of the compiler, or of a compiled program
 */
public record CompilerUnderTest(
    String command, Shell shell, @Nullable Path folder, Duration limit) {}
