package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import sheaf.logic.route.Request;
import sheaf.logic.route.Submission;
import sheaf.logic.route.Upload;
import sheaf.serve.access.CsrfTokens;
import sheaf.serve.http.Exchange;
import sheaf.text.Percent;

/** Reads a request into memory, within limits, for the site's logic. */
final class RequestReader {
    private static final int KIBIBYTE = 1024;
    private static final int MEBIBYTE = 1024 * KIBIBYTE;

    /** A body that is a little too large is read all the same, since a sender that is cut off may never see the refusal. */
    private static final int EXCESS_READ = 256 * KIBIBYTE;

    private static final int MAX_BODY_BYTES = 4 * MEBIBYTE;
    private static final int MAX_MULTIPART_BYTES = Upload.MAX_BYTES + MAX_BODY_BYTES;
    private static final int MAX_FIELDS = 1000;
    private static final String MULTIPART = "multipart/form-data";

    /** A browser sends these to every program on this machine's address, and a theme's logic has no business with them. */
    private static final Set<String> CREDENTIALS = Set.of("cookie", "authorization", "proxy-authorization");

    /** A request that is too large or malformed. The message is for whoever sent it. */
    static final class Refused extends Exception {
        final int status;

        Refused(int status, String message) {
            super(message, null, false, false);
            this.status = status;
        }
    }

    private final Exchange exchange;
    private final CsrfTokens tokens;
    private int fields;

    RequestReader(Exchange exchange, CsrfTokens tokens) {
        this.exchange = exchange;
        this.tokens = tokens;
    }

    Request read() throws IOException, Refused {
        return read(MAX_MULTIPART_BYTES);
    }

    /** The limit, in bytes, holds where the usual one for the body's type is higher. */
    Request read(int limit) throws IOException, Refused {
        var http = exchange.request();
        Map<String, String> headers = new TreeMap<>();
        for (HttpField header : http.getHeaders()) {
            headers.merge(header.getLowerCaseName(), header.getValue(), (first, next) -> first + ", " + next);
        }
        headers.keySet().removeAll(CREDENTIALS);
        String contentType = headers.getOrDefault("content-type", "");
        String type = Request.mediaType(contentType);
        String query = Objects.requireNonNullElse(http.getHttpURI().getQuery(), "");
        Submission posted = Submission.EMPTY;
        String body = "";
        if (type.equals(MULTIPART)) {
            posted = parts(bytes(Math.min(limit, MAX_MULTIPART_BYTES)), contentType);
        } else if (type.isEmpty() || type.equals("application/x-www-form-urlencoded")) {
            posted = pairs(new String(bytes(Math.min(limit, MAX_BODY_BYTES)), UTF_8));
        } else {
            body = new String(bytes(Math.min(limit, MAX_BODY_BYTES)), UTF_8);
        }
        return new Request(
                http.getMethod(),
                http.getHttpURI().getPath(),
                query,
                headers,
                pairs(query),
                posted,
                body,
                () -> tokens.issue(exchange),
                tokens.accepts(http, posted.texts(CsrfTokens.FIELD)));
    }

    private byte[] bytes(int limit) throws IOException, Refused {
        if (exchange.request().getLength() <= limit + EXCESS_READ) {
            byte[] bytes = Content.Source.asInputStream(exchange.request()).readNBytes(limit + EXCESS_READ);
            if (bytes.length <= limit) {
                return bytes;
            }
        }
        String size = limit < MEBIBYTE ? limit / KIBIBYTE + " KiB" : limit / MEBIBYTE + " MiB";
        throw new Refused(HttpStatus.PAYLOAD_TOO_LARGE_413, "The request is larger than the limit of " + size + ".");
    }

    private Submission pairs(String encoded) throws Refused {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        for (var pairs = new StringTokenizer(encoded, "&"); pairs.hasMoreTokens(); ) {
            String[] pair = pairs.nextToken().replace('+', ' ').split("=", 2);
            add(texts, Percent.decode(pair[0]), pair.length == 1 ? "" : Percent.decode(pair[1]));
        }
        return new Submission(texts, Map.of());
    }

    private Submission parts(byte[] bytes, String contentType) throws IOException, Refused {
        // With these sizes no part is ever written to disk.
        var config = new MultiPartConfig.Builder()
                .maxSize(MAX_MULTIPART_BYTES)
                .maxPartSize(MAX_MULTIPART_BYTES)
                .maxMemoryPartSize(MAX_MULTIPART_BYTES)
                .maxParts(MAX_FIELDS)
                .build();
        Map<String, List<String>> texts = new LinkedHashMap<>();
        Map<String, List<Upload>> files = new LinkedHashMap<>();
        try (var parts = MultiPartFormData.getParts(
                Content.Source.from(ByteBuffer.wrap(bytes)), new Attributes.Mapped(), contentType, config)) {
            for (MultiPart.Part part : parts) {
                String name = Objects.requireNonNullElse(part.getName(), "");
                String filename = part.getFileName();
                if (filename == null) {
                    add(texts, name, part.getContentAsString(UTF_8));
                } else if (!filename.isEmpty()) {
                    add(files, name, upload(filename, part));
                }
            }
        } catch (RuntimeException e) {
            throw new Refused(
                    HttpStatus.BAD_REQUEST_400,
                    "The body is not well-formed " + MULTIPART + " within the limit of " + MAX_FIELDS + " fields.");
        }
        return new Submission(texts, files);
    }

    private static Upload upload(String filename, MultiPart.Part part) throws IOException {
        String type = Objects.requireNonNullElse(part.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
        return new Upload(
                filename,
                Request.mediaType(type),
                BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource())));
    }

    private <T> void add(Map<String, List<T>> values, String name, T value) throws Refused {
        if (++fields > MAX_FIELDS) {
            throw new Refused(
                    HttpStatus.PAYLOAD_TOO_LARGE_413,
                    "The request has more than the limit of " + MAX_FIELDS + " fields.");
        }
        values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }
}
