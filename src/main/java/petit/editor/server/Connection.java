package petit.editor.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * Serves one editor. Messages are handled one at a time, on the calling thread, so a response
 * always refers to the text at the time of the request. A bad message does not stop the server.
 */
public final class Connection {
  /** LSP4J logs a stack trace for each bad message. We send an error response instead. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private static final String NOT_OFFERED = "petitc does not offer this";

  private final Server server = new Server(this::endpoint);
  private final MessageJsonHandler json;
  private final MessageConsumer writer;
  private final RemoteEndpoint endpoint;
  private final MessageConsumer validating;

  private Connection(OutputStream out) {
    json = new MessageJsonHandler(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    writer = new StreamMessageConsumer(out, json);
    endpoint =
        new RemoteEndpoint(writer, ServiceEndpoints.toEndpoint(server), Connection::errorFor);
    endpoint.setJsonHandler(json);
    json.setMethodProvider(endpoint);
    validating = new ReflectiveMessageValidator(endpoint);
  }

  /** Runs until {@code exit} or the end of the input. Returns whether {@code shutdown} was sent. */
  public static boolean serve(InputStream in, OutputStream out) throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    Connection connection = new Connection(out);
    MessageReader reader = new MessageReader(in);
    try {
      while (!connection.server.hasExited()) {
        String body = reader.next();
        if (body == null) {
          break;
        }
        connection.handle(body);
      }
    } catch (JsonRpcException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    return connection.server.isShutDown();
  }

  private Endpoint endpoint() {
    return endpoint;
  }

  private void handle(String body) {
    Message message = null;
    try {
      message = json.parseMessage(body);
      if (message == null) {
        reject(null, ResponseErrorCode.ParseError, "the message is empty");
      } else if (message instanceof RequestMessage request) {
        handleRequest(request);
      } else if (message instanceof ResponseMessage response) {
        endpoint.consume(response);
      } else if (message instanceof NotificationMessage notification
          && (server.isRunning() || "exit".equals(notification.getMethod()))) {
        validating.consume(notification);
      }
    } catch (MessageIssueException e) {
      if (e.getRpcMessage() instanceof RequestMessage request) {
        String reason = "the request is malformed: " + e.getMessage();
        reject(request, ResponseErrorCode.InvalidParams, reason);
      } else if (e.getRpcMessage() == null) {
        reject(null, ResponseErrorCode.ParseError, "the message is not JSON-RPC");
      }
    } catch (JsonRpcException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      if (message == null) {
        reject(null, ResponseErrorCode.ParseError, "the message is not JSON-RPC");
      }
    }
  }

  private void handleRequest(RequestMessage request) {
    boolean initializes = "initialize".equals(request.getMethod());
    if (server.isShutDown() || (initializes && server.isRunning())) {
      reject(request, ResponseErrorCode.InvalidRequest, "it is too late for this request");
    } else if (!initializes && !server.isRunning()) {
      reject(request, ResponseErrorCode.ServerNotInitialized, "send `initialize` first");
    } else if (request.getMethod() != null && request.getMethod().startsWith("$/")) {
      // LSP4J would answer null, but the protocol asks for this error.
      reject(request, ResponseErrorCode.MethodNotFound, NOT_OFFERED);
    } else {
      validating.consume(request);
    }
  }

  private void reject(@Nullable RequestMessage request, ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request == null ? null : request.getRawId());
    response.setError(new ResponseError(code, reason, null));
    writer.consume(response);
  }

  private static ResponseError errorFor(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException requestError) {
      return requestError.getResponseError();
    } else if (cause instanceof UnsupportedOperationException) {
      return new ResponseError(ResponseErrorCode.MethodNotFound, NOT_OFFERED, null);
    }
    return new ResponseError(
        ResponseErrorCode.InternalError, "petitc cannot answer: " + cause, null);
  }
}
