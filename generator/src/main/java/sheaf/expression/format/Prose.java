package sheaf.expression.format;

import org.jsoup.Jsoup;
import sheaf.expression.value.Texts;

/** Makes short, plain text from HTML. */
public final class Prose {
    private Prose() {}

    /** The words that a reader would see, with entities decoded and single spaces between them. */
    public static String stripTags(String html) {
        // Most titles and many summaries have no markup, and need not wait for the HTML parser to load.
        if (html.indexOf('<') < 0 && html.indexOf('&') < 0) {
            return singleSpaced(html);
        }
        return Jsoup.parseBodyFragment(html).body().text();
    }

    /** The text if it has no more than so many characters, and otherwise its first words and an ellipsis in brackets. */
    public static String summarize(String text, int characters) {
        if (Texts.length(text) <= characters) {
            return text;
        }
        int limit = text.offsetByCodePoints(0, Math.max(0, characters));
        int end = limit;
        while (end > 0 && !Character.isWhitespace(text.charAt(end))) {
            end--;
        }
        // Chinese and Japanese have no spaces to cut at.
        return (text.substring(0, end > 0 ? end : limit).stripTrailing() + " […]").stripLeading();
    }

    private static String singleSpaced(String text) {
        var spaced = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isWhitespace(c)) {
                gap = !spaced.isEmpty();
            } else {
                spaced.append(gap ? " " : "").append(c);
                gap = false;
            }
        }
        return spaced.toString();
    }
}
