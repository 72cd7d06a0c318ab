package petit.process;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.commons.io.function.IORunnable;
import petit.host.Platform;

/** Starts processes, and makes sure that each one is ended. Several threads may share it. */
public final class ChildProcesses {
  /** How to end a process. */
  enum Stop {
    /** Ask it to exit, and give it a second to write its output. Then kill it. */
    ASK,
    /** Kill it, and its descendants. */
    KILL,
    /** Kill it, its descendants, and the rest of the process group that it leads. */
    KILL_GROUP
  }

  /** Starting a process takes the read lock, so many can start at once. */
  private static final ReadWriteLock STARTING = new ReentrantReadWriteLock();

  static {
    // By default Java starts a helper program for each process, which doubles the cost of a short
    // run. Java 25 warns about this setting.
    if (Platform.CURRENT == Platform.LINUX && Runtime.version().feature() < 25) {
      System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
    }
  }

  private final Map<Process, Stop> running = new ConcurrentHashMap<>();
  private final ProcessGroups groups = new ProcessGroups();
  private volatile boolean isOpen = true;

  ChildProcesses() {}

  /** Starts a process. It is ended by {@link #end}, or else when the workspace closes. */
  Process start(ProcessBuilder builder, Stop stop) throws IOException {
    OuterEnvironment.restore(builder.environment());
    STARTING.readLock().lock();
    try {
      requireOpen();
      Process child = builder.start();
      running.put(child, stop);
      return child;
    } finally {
      STARTING.readLock().unlock();
    }
  }

  /**
   * Writes an executable while no process starts. A starting process holds all of petitc's open
   * files for a moment, and Linux refuses to run a file that is open for writing ("Text file
   * busy").
   */
  public static void writeExecutable(IORunnable writing) throws IOException {
    STARTING.writeLock().lock();
    try {
      writing.run();
    } finally {
      STARTING.writeLock().unlock();
    }
  }

  /** Runs the user's own program to its end, with no limit, and returns its exit status. */
  public int run(ProcessBuilder builder) throws IOException {
    Process child = start(builder, Stop.ASK);
    try {
      return child.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      end(child);
    }
  }

  /** Ends a process now, with whatever it has left running. */
  synchronized void end(Process child) throws InterruptedIOException {
    requireOpen();
    stop(child, requireNonNull(running.remove(child)));
  }

  boolean isOpen() {
    return isOpen;
  }

  void requireOpen() throws InterruptedIOException {
    if (!isOpen) {
      throw new InterruptedIOException();
    }
  }

  /** Ends all the processes, and lets no other start. */
  synchronized void close() {
    STARTING.writeLock().lock();
    try {
      isOpen = false;
    } finally {
      STARTING.writeLock().unlock();
    }
    running.forEach(this::stop);
    running.clear();
    groups.close();
  }

  private void stop(Process process, Stop stop) {
    if (stop == Stop.ASK && process.isAlive()) {
      process.toHandle().destroy();
      process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    }
    kill(process);
    if (stop == Stop.KILL_GROUP) {
      groups.kill(process.pid());
    }
  }

  /** Kills a process and its descendants. */
  public static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
