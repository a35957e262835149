package sheaf.serve.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import sheaf.serve.http.Exchange;
import sheaf.text.Percent;

/** Tells the author from other visitors, by a token that is sent as a bearer or kept in a cookie. */
public final class AuthorToken {
    private static final String VARIABLE = "SHEAF_TOKEN";
    private static final String BEARER = "Bearer ";
    private static final int RANDOM_BYTES = 24;

    private final String token;

    AuthorToken(String token) {
        this.token = token;
    }

    /** With the token that the environment gives, or else a random one. */
    public static AuthorToken ofEnvironment() {
        String given = requireNonNullElse(System.getenv(VARIABLE), "").strip();
        return new AuthorToken(
                given.isEmpty() ? HexFormat.of().formatHex(SiteSecret.randomBytes(RANDOM_BYTES)) : given);
    }

    /** As it can stand in a query or a cookie. */
    public String encodedToken() {
        return Percent.encode(token);
    }

    /** A request that names a bearer is judged by that alone. */
    public boolean admits(Request request) {
        String authorization = requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
        if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return isToken(authorization.substring(BEARER.length()).strip());
        }
        return Request.getCookies(request).stream()
                .anyMatch(cookie ->
                        cookie.getName().equals(cookieName(request)) && isToken(Percent.decode(cookie.getValue())));
    }

    /** Gives the browser the cookie, if this is the token. */
    public boolean enter(Exchange exchange, String offered) {
        if (!isToken(offered)) {
            return false;
        }
        Request request = exchange.request();
        Response.addCookie(
                exchange.response(),
                HttpCookie.build(cookieName(request), encodedToken())
                        .path("/")
                        .httpOnly(true)
                        .sameSite(HttpCookie.SameSite.STRICT)
                        .secure(request.getHeaders().contains(HttpHeader.X_FORWARDED_PROTO, "https"))
                        .build());
        return true;
    }

    /** A browser keeps one set of cookies for all the ports of a host, and each server has its own token. */
    private static String cookieName(Request request) {
        return "sheaf-editor-" + Request.getLocalPort(request);
    }

    /** Takes as long wherever the first difference is. */
    private boolean isToken(String offered) {
        return MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
    }
}
