package sheaf.logic.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import sheaf.expression.host.Fields;
import sheaf.expression.host.Missing;
import sheaf.text.Digest;

/** A file that came with a request. It is held in memory, and is gone with the request. */
public final class Upload implements Fields {
    /** The largest file that a form may ask for. The server has room for one such in a request. */
    public static final int MAX_BYTES = 16 * 1024 * 1024;

    private static final List<String> NAMES = List.of("filename", "type", "size", "text");

    private final String filename;
    private final String type;
    private final byte[] bytes;

    /** The name and the type are the sender's word. Any folders in the name are dropped. */
    public Upload(String name, String type, byte[] bytes) {
        filename = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        this.type = type;
        this.bytes = bytes;
    }

    public String filename() {
        return filename;
    }

    public String type() {
        return type;
    }

    public int size() {
        return bytes.length;
    }

    @Override
    public Object field(String name) {
        return switch (name) {
            case "filename" -> filename;
            case "type" -> type;
            case "size" -> (long) bytes.length;
            case "text" -> new String(bytes, UTF_8);
            default -> Missing.VALUE;
        };
    }

    @Override
    public List<String> names() {
        return NAMES;
    }

    @Override
    public String identity() {
        return "upload " + Digest.of(bytes) + " " + filename;
    }

    @Override
    public String text() {
        return filename;
    }
}
