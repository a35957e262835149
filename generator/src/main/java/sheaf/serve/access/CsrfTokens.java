package sheaf.serve.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;
import sheaf.serve.http.Exchange;

/**
 * Tells a request that one of the site's own pages sent from one that another site made the browser send. A token is a
 * visitor's random id with a signature, and the visitor's cookie holds the same id.
 */
public final class CsrfTokens {
    public static final String FIELD = "_moya_csrf";

    private static final String HEADER = "X-CSRF-Token";
    private static final String COOKIE = "sheaf-visitor";
    private static final String ALGORITHM = "HmacSHA256";
    private static final int ID_BYTES = 16;
    private static final Pattern ID = Pattern.compile("[0-9a-f]{" + 2 * ID_BYTES + "}");

    private final Supplier<byte[]> secret;

    public CsrfTokens(Supplier<byte[]> secret) {
        this.secret = secret;
    }

    /** The token of the visitor, who is given a cookie if need be. Asked again, it gives the same. */
    public String issue(Exchange exchange) {
        Request request = exchange.request();
        if (request.getAttribute(FIELD) instanceof String issued) {
            return issued;
        }
        String id = visitor(request);
        if (id == null) {
            id = HexFormat.of().formatHex(SiteSecret.randomBytes(ID_BYTES));
            Response.addCookie(
                    exchange.response(),
                    HttpCookie.build(COOKIE, id)
                            .path("/")
                            .httpOnly(true)
                            .sameSite(HttpCookie.SameSite.LAX)
                            .build());
        }
        // No cache may hand one visitor's token to another.
        exchange.response().getHeaders().put(HttpHeader.VARY, "Cookie");
        String token = tokenOf(id);
        request.setAttribute(FIELD, token);
        return token;
    }

    /** A client that keeps no cookies has no identity to abuse, so any token of ours will do for it. */
    public boolean accepts(Request request, List<String> posted) {
        String token = posted.isEmpty() ? request.getHeaders().get(HEADER) : posted.get(0);
        if (token == null || isFromAnotherOrigin(request)) {
            return false;
        }
        String id = Objects.requireNonNullElse(visitor(request), token.split("\\.", 2)[0]);
        return MessageDigest.isEqual(tokenOf(id).getBytes(UTF_8), token.getBytes(UTF_8));
    }

    /** Browsers say where a request comes from, and a page cannot make them lie. */
    public static boolean isFromAnotherOrigin(Request request) {
        String site = request.getHeaders().get("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        return origin != null && !origin.endsWith("://" + request.getHeaders().get(HttpHeader.HOST));
    }

    private static @Nullable String visitor(Request request) {
        for (HttpCookie cookie : Request.getCookies(request)) {
            if (cookie.getName().equals(COOKIE) && ID.matcher(cookie.getValue()).matches()) {
                return cookie.getValue();
            }
        }
        return null;
    }

    private String tokenOf(String id) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.get(), ALGORITHM));
            return id + "." + HexFormat.of().formatHex(mac.doFinal(id.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + ALGORITHM, e);
        }
    }
}
