package petit.editor.server;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import petit.host.DeepStack;

/**
 * Serves one editor. Messages are handled one at a time, on one thread, so a response always refers
 * to the text at the time of the request.
 */
public final class Connection {
  /** LSP4J would log a stack trace for each bad message. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private Connection() {}

  /** Runs until {@code exit} or the end of the input. Returns whether {@code shutdown} was sent. */
  public static boolean serve(InputStream in, OutputStream out) {
    LIBRARY_LOG.setLevel(Level.OFF);
    Server server = new Server();
    ExecutorService thread = DeepStack.pool(1);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(in))
            .setOutput(out)
            .setExecutorService(thread)
            .validateMessages(true)
            .setExceptionHandler(Connection::errorFor)
            .create();
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    thread.execute(server::exit); // The thread gets to this when the input has ended.
    thread.shutdown();
    boolean wasShutDown = server.awaitExit();
    if (listening.isDone()) {
      DeepStack.await(listening); // This throws what stopped it, such as a full heap.
    }
    return wasShutDown;
  }

  private static ResponseError errorFor(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException requestError) {
      return requestError.getResponseError();
    } else if (cause instanceof UnsupportedOperationException) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "petitc does not offer this", null);
    }
    return new ResponseError(
        ResponseErrorCode.InternalError, "petitc cannot answer: " + cause, null);
  }
}
