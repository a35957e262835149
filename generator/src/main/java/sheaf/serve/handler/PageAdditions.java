package sheaf.serve.handler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sheaf.serve.http.BundledFiles;
import sheaf.serve.live.BuildLog;
import sheaf.text.Digest;
import sheaf.text.Html;

/** Adds the build's errors and the reload script to a page on its way to the browser. */
public final class PageAdditions {
    /** The terminal has them all. */
    private static final int MAX_ERRORS_SHOWN = 50;

    private static final Pattern STYLE_SHEET_QUERY = Pattern.compile("(<link\\s[^<>?]*\\.css)\\?[^\\s\"'<>]*");
    private static final Pattern CLOSING_TAGS = Pattern.compile("(?i)</body>\\s*+(</html>\\s*+)?\\z");

    /**
     * A page as it is sent.
     *
     * @param version differs whenever a browser would have to reload to show the page
     */
    record Served(ByteBuffer bytes, String version) {}

    private final String errorsTemplate = BundledFiles.text("errors.html");
    private final String scriptTemplate;

    public PageAdditions(boolean reloading) {
        scriptTemplate = reloading ? BundledFiles.text("reload.html") : "";
    }

    /**
     * Makes the page that is sent.
     *
     * @param tools HTML for this visitor alone
     * @param failed whether the page only stands in for one that could not be built, so that the errors may cover it
     */
    Served addTo(byte[] page, BuildLog.State state, String tools, boolean failed) {
        // In this encoding each byte is one character, so a page in any other comes through unharmed.
        String html = new String(page, ISO_8859_1);
        String errors = errorsHtml(state.errors(), failed);
        String version = Long.toHexString(
                Digest.mix(Digest.of(STYLE_SHEET_QUERY.matcher(html).replaceAll("$1")), errors));
        String script =
                scriptTemplate.replace("${build}", Long.toString(state.build())).replace("${version}", version);

        Matcher closing = CLOSING_TAGS.matcher(html);
        int end = closing.find() ? closing.start() : page.length;
        var out = new ByteArrayOutputStream();
        out.write(page, 0, end);
        out.writeBytes((errors + tools + script).getBytes(UTF_8));
        out.write(page, end, page.length - end);
        return new Served(ByteBuffer.wrap(out.toByteArray()), version);
    }

    private String errorsHtml(List<String> errors, boolean failed) {
        if (errors.isEmpty()) {
            return "";
        }
        var text = new StringJoiner("\n\n");
        errors.stream().limit(MAX_ERRORS_SHOWN).forEach(error -> text.add(error.stripTrailing()));
        if (errors.size() > MAX_ERRORS_SHOWN) {
            text.add("The terminal shows " + (errors.size() - MAX_ERRORS_SHOWN) + " more.");
        }
        return errorsTemplate
                .replace("${extent}", failed ? "window" : "panel")
                .replace("${errors}", Html.escape(text.toString()));
    }
}
