package petit.host;

import java.io.IOException;

/** An external tool is missing, or has failed. The message is for the user. */
public class ToolException extends IOException {
  private static final long serialVersionUID = 1;

  public ToolException(String message) {
    super(message);
  }
}
