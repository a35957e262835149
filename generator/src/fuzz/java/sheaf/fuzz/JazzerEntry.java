package sheaf.fuzz;

import sheaf.data.source.Decoding;
import sheaf.diagnostic.SiteException;

/** What Jazzer calls with each input. A system property names the parser. */
public final class JazzerEntry {
    static final String PARSER_PROPERTY = "sheaf.fuzz.parser";

    private static final Target TARGET = Parser.named(System.getProperty(PARSER_PROPERTY)).target;

    private JazzerEntry() {}

    /** Decodes the bytes as a build decodes a file, so that a parser gets only text that it can get from a user. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        String text;
        try {
            text = Decoding.text("input", bytes);
        } catch (SiteException notText) {
            return;
        }
        TARGET.check(text);
    }
}
