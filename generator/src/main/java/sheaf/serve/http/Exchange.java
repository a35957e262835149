package sheaf.serve.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import sheaf.text.Percent;

/** A request, and the ways to answer it. Each of them completes the exchange. */
public record Exchange(Request request, Response response, Callback callback) {
    /** Any other form of the header is answered with the whole body, as HTTP allows. */
    private static final Pattern ONE_RANGE = Pattern.compile("bytes=(\\d+-\\d*|-\\d+)");

    /** The path, decoded once. Jetty's own form of it would lose what follows a semicolon in a file's name. */
    public String path() {
        return Percent.decode(request.getHttpURI().getPath());
    }

    /** The scheme, host and port that the visitor asked for. Only a proxy can say that it was HTTPS. */
    public String origin() {
        boolean secure = request.getHeaders().contains(HttpHeader.X_FORWARDED_PROTO, "https");
        return (secure ? "https://" : "http://") + request.getHttpURI().getAuthority();
    }

    /** Whether the method is GET or HEAD. */
    public boolean onlyReads() {
        return HttpMethod.GET.is(request.getMethod()) || isHead();
    }

    /** The redirect is temporary, since a browser would remember any other for the next site on this port. */
    public void redirect(String path) {
        String query = request.getHttpURI().getQuery();
        response.getHeaders().put(HttpHeader.LOCATION, Percent.encode(path) + (query == null ? "" : "?" + query));
        send(HttpStatus.FOUND_302, ContentType.TEXT, "");
    }

    public void send(int status, String type, String body) {
        send(status, type, UTF_8.encode(body));
    }

    public void send(int status, String type, ByteBuffer body) {
        ByteRange part = begin(status, type, body.remaining());
        response.write(true, body.slice((int) part.first(), (int) part.getLength()), callback);
    }

    /** Returns once the file has been sent. */
    public void send(String type, FileChannel file) throws IOException {
        ByteRange part = begin(HttpStatus.OK_200, type, file.size());
        try (var out = Channels.newChannel(Content.Sink.asOutputStream(response))) {
            long position = part.first();
            while (position <= part.last() && !isHead()) {
                long sent = file.transferTo(position, part.last() + 1 - position, out);
                if (sent == 0) {
                    throw new EOFException("the file shrank while it was being sent");
                }
                position += sent;
            }
        }
        callback.succeeded();
    }

    private boolean isHead() {
        return HttpMethod.HEAD.is(request.getMethod());
    }

    /** Sets the status and the headers, and gives the part of the body to send. */
    private ByteRange begin(int status, String type, long length) {
        response.setStatus(status);
        ByteRange part = status == HttpStatus.OK_200 ? selectRange(length) : new ByteRange(0, length - 1);
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, type)
                .put(HttpHeader.CONTENT_LENGTH, part.getLength())
                .put(HttpHeader.CACHE_CONTROL, "no-cache")
                .put("X-Content-Type-Options", "nosniff");
        return part;
    }

    private ByteRange selectRange(long length) {
        response.getHeaders().put(HttpHeader.ACCEPT_RANGES, "bytes");
        String asked = request.getHeaders().get(HttpHeader.RANGE);
        if (asked == null || !ONE_RANGE.matcher(asked).matches()) {
            return new ByteRange(0, length - 1);
        }
        List<ByteRange> ranges = ByteRange.parse(List.of(asked), length);
        if (ranges.isEmpty()) {
            response.setStatus(HttpStatus.RANGE_NOT_SATISFIABLE_416);
            response.getHeaders().put(HttpHeader.CONTENT_RANGE, ByteRange.toNonSatisfiableHeaderValue(length));
            return new ByteRange(0, -1);
        }
        response.setStatus(HttpStatus.PARTIAL_CONTENT_206);
        response.getHeaders().put(HttpHeader.CONTENT_RANGE, ranges.get(0).toHeaderValue(length));
        return ranges.get(0);
    }
}
