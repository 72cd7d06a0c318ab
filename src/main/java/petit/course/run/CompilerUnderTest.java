package petit.course.run;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import petit.host.tools.Shell;

/**
 * The compiler under test, and how to run it.
 *
 * @param shell runs the compiler and the compiled programs
 * @param folder its working directory, or null for petitc's own
 * @param limit the time limit for one run of the compiler, or of a compiled program
 */
public record CompilerUnderTest(
    String command, Shell shell, @Nullable Path folder, Duration limit) {}
