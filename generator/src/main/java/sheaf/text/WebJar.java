package sheaf.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** A JavaScript library that is packed into the program. The POM chooses its version and which of its files are packed. */
public enum WebJar {
    KATEX,
    MERMAID;

    /** The name of the resource folder that holds its package, with a slash at the end. */
    public String folder() {
        String artifact = Casing.lower(name());
        String description = "/META-INF/maven/org.webjars.npm/" + artifact + "/pom.properties";
        try (InputStream in = requireNonNull(WebJar.class.getResourceAsStream(description), description)) {
            var properties = new Properties();
            properties.load(in);
            return "/META-INF/resources/webjars/" + artifact + "/" + properties.getProperty("version") + "/";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
