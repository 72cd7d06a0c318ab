package petit.editor.server;

import com.google.gson.JsonPrimitive;
import java.util.List;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * A quick fix for a client without code action literals. The client sends the command back, and the
 * server then asks it to apply the edit.
 *
 * @param index the index of the diagnostic in that version of the file
 */
record FixCommand(String uri, int version, int index) {
  static final String NAME = "petit.applyFix";

  Command withTitle(String title) {
    return new Command(title, NAME, List.of(uri, version, index));
  }

  static FixCommand parse(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    if (NAME.equals(params.getCommand())
        && arguments != null
        && arguments.size() == 3
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(1) instanceof JsonPrimitive version
        && arguments.get(2) instanceof JsonPrimitive index
        && version.isNumber()
        && index.isNumber()) {
      return new FixCommand(uri.getAsString(), version.getAsInt(), index.getAsInt());
    }
    throw new ResponseErrorException(
        new ResponseError(ResponseErrorCode.InvalidParams, "this is no command of petitc", null));
  }
}
