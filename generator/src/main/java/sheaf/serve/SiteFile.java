package sheaf.serve;

import java.io.IOException;
import java.net.IDN;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sheaf.data.Ini;
import sheaf.data.source.Decoding;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.files.FileFaults;
import sheaf.files.RealPaths;
import sheaf.pipeline.report.Problem;
import sheaf.serve.http.HostRouter;
import sheaf.site.settings.BaseUrl;

/** The INI file that describes one of several sites. */
final class SiteFile {
    static final String EXTENSION = ".ini";
    static final String LOCATION = "location";
    static final String DOMAINS = "domains";

    private static final String ORIGIN = "origin";
    private static final String SECTION = "service";
    private static final List<String> KEYS = List.of(LOCATION, DOMAINS, ORIGIN);
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");
    private static final Pattern HOST = Pattern.compile("[a-z0-9_][a-z0-9_.-]*|\\[[0-9a-f:.]+]");

    /**
     * What a file asks for.
     *
     * @param location the site's folder with its links resolved; it need not exist
     * @param domains at least one, in canonical form and in the order typed
     * @param origin where visitors reach the site, if that is not this server's own port
     */
    record Service(
            Path location, Set<String> domains, @Nullable String origin) {}

    private final Path file;
    private final String text;
    private final Ini ini;

    /** Throws {@link SiteException} if the file cannot be read as text. */
    SiteFile(Path file) {
        this.file = file;
        try {
            text = Decoding.text(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new SiteException(FileFaults.cannotRead(file.toString(), e));
        }
        ini = Ini.read(file.toString(), text);
    }

    /** The site's name, which is the file's without its extension. */
    static String nameOf(Path file) {
        String name = file.getFileName().toString();
        return name.substring(0, name.length() - EXTENSION.length());
    }

    /** Throws {@link SiteException} at the file's first fault. */
    Service service() {
        if (!ini.faults().isEmpty()) {
            throw new SiteException(ini.faults().get(0));
        }
        ini.sections().forEach(SiteFile::checkNames);
        return new Service(location(), domains(), origin());
    }

    /** An error at a key, or about the whole file if it lacks the key. */
    SiteException fault(String key, String message, String hint) {
        Ini.Entry entry = ini.find(SECTION, key);
        return new SiteException(entry == null ? Position.of(file.toString()) : entry.position(), message, hint);
    }

    /** The diagnostic with its line, if it points into this file. */
    Problem locate(Diagnostic diagnostic) {
        Position at = diagnostic.position();
        boolean here = at.line() > 0 && at.path().equals(file.toString());
        return new Problem(
                diagnostic, here ? text.lines().skip(at.line() - 1).findFirst().orElse("") : "");
    }

    private static void checkNames(Ini.Section section) {
        if (!section.name().equals(SECTION)) {
            throw new SiteException(
                    section.position(),
                    section.name().isEmpty()
                            ? "this setting is under no heading"
                            : "[" + section.name() + "] means nothing in this file",
                    "Put location and domains under [service]. The site's own settings go in its site.ini.");
        }
        for (Ini.Entry entry : section.entries()) {
            if (!KEYS.contains(entry.key())) {
                throw new SiteException(
                        entry.position(),
                        "there is no setting \"" + entry.typedKey() + "\"",
                        Spelling.suggest(entry.key(), KEYS, "The settings are " + String.join(", ", KEYS) + "."));
            }
        }
    }

    /** A relative path starts at the file itself, so it holds wherever a link to the file is put. */
    private Path location() {
        String typed = value(LOCATION);
        if (typed.isEmpty()) {
            throw fault(
                    LOCATION,
                    "this file does not say where the site is",
                    "Under [service], give its folder: location = ../" + nameOf(file));
        }
        try {
            return RealPaths.of(
                    typed.startsWith("~/")
                            ? Path.of(System.getProperty("user.home"), typed.substring(2))
                            : file.toRealPath().resolveSibling(typed));
        } catch (IOException | InvalidPathException e) {
            throw fault(LOCATION, "this path cannot be followed", "Check it, and that you may read its folders.");
        }
    }

    private Set<String> domains() {
        Set<String> domains = new LinkedHashSet<>();
        SEPARATORS
                .splitAsStream(value(DOMAINS))
                .filter(typed -> !typed.isEmpty())
                .forEach(typed -> domains.add(domain(typed)));
        return domains.isEmpty() ? Set.of(domain(nameOf(file) + ".localhost")) : Collections.unmodifiableSet(domains);
    }

    /** Browsers send a name in another script in its ASCII form. */
    private String domain(String typed) {
        String domain;
        try {
            domain = HostRouter.canonical(IDN.toASCII(typed));
        } catch (IllegalArgumentException e) {
            throw notADomain(typed);
        }
        if (!HOST.matcher(domain).matches()) {
            throw notADomain(typed);
        }
        return domain;
    }

    private SiteException notADomain(String typed) {
        return fault(
                DOMAINS,
                "\"" + typed + "\" is not a host name",
                "List whole names, with no scheme, port or path: domains = example.org, www.example.org");
    }

    private @Nullable String origin() {
        String typed = value(ORIGIN);
        if (typed.isEmpty()) {
            return null;
        }
        return BaseUrl.parse(typed)
                .filter(url -> url.path().equals("/") && !typed.startsWith("/"))
                .orElseThrow(
                        () -> fault(
                                ORIGIN,
                                "\"" + typed + "\" is not an origin",
                                "Give a scheme and a host, such as https://example.org. The path comes from the site's base_url."))
                .origin();
    }

    private String value(String key) {
        Ini.Entry entry = ini.find(SECTION, key);
        return entry == null ? "" : entry.value();
    }
}
