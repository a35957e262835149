package sheaf.serve.edit.content;

import java.util.List;
import sheaf.diagnostic.Diagnostic;
import sheaf.rpc.ErrorCode;
import sheaf.rpc.RpcError;

/** The API's own errors. The message of each is a sentence for the author. */
public final class EditorErrors {
    public static final ErrorCode CONFLICT = new ErrorCode(
            1, "conflict", "The file is not at the version given. The data holds its source and version, or nulls.");
    public static final ErrorCode NOT_FOUND =
            new ErrorCode(2, "not_found", "There is no such page, revision or comment.");
    static final ErrorCode REFUSED = new ErrorCode(3, "refused", "The path, the text or the image cannot be used.");
    public static final ErrorCode FAILED =
            new ErrorCode(4, "failed", "A file, the history or the site could not be read or written.");
    static final ErrorCode WOULD_PUBLISH = new ErrorCode(
            5,
            "would_publish",
            "The change would publish files that are private or held back. The data lists them, and holds the value for confirm.");
    public static final List<ErrorCode> ALL = List.of(CONFLICT, NOT_FOUND, REFUSED, FAILED, WOULD_PUBLISH);

    private EditorErrors() {}

    public static RpcError refused(String message) {
        return REFUSED.error(message, null);
    }

    public static String sentence(Diagnostic fault) {
        return fault.position() + ": " + fault.message() + ". " + fault.hint();
    }
}
