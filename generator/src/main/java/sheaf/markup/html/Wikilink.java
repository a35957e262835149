package sheaf.markup.html;

import java.util.Set;
import sheaf.markup.fragment.Gap;
import sheaf.markup.source.Chars;
import sheaf.text.Casing;

/**
 * A link by name, in double brackets.
 *
 * @param typed its source, with the brackets
 * @param embeds whether an exclamation mark came first
 * @param target the name, with any {@code #Heading} or {@code #^block}
 * @param afterBar what followed the first bar, or empty
 */
public record Wikilink(String typed, boolean embeds, String target, String afterBar) {
    private static final Set<String> PICTURES =
            Set.of("apng", "avif", "bmp", "gif", "ico", "jpeg", "jpg", "png", "svg", "webp");
    private static final Set<String> PLAYED = Set.of(
            "aac", "flac", "m4a", "mp3", "oga", "ogg", "opus", "wav", "3gp", "m4v", "mkv", "mov", "mp4", "ogv", "webm");

    /** Where the wikilink whose two brackets are at the offset ends, or -1 if they start none. */
    public static int end(String text, int start) {
        int first = Chars.skipSpace(text, start + 2, text.length());
        if (!text.startsWith("[[", start) || "]|`".indexOf(Chars.at(text, first)) >= 0) {
            return -1;
        }
        for (int i = start + 2; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '[' || c == ']' || c == '\n') {
                return text.startsWith("]]", i) ? i + 2 : -1;
            }
        }
        return -1;
    }

    /** Reads a wikilink that {@link #end} has found. A table needs no backslash before the bar, but may have one. */
    public static Wikilink of(String typed) {
        boolean embeds = typed.startsWith("!");
        String inside = typed.substring(embeds ? 3 : 2, typed.length() - 2).replace("\\|", "|");
        int bar = inside.indexOf('|');
        return bar < 0
                ? new Wikilink(typed, embeds, inside.strip(), "")
                : new Wikilink(
                        typed,
                        embeds,
                        inside.substring(0, bar).strip(),
                        inside.substring(bar + 1).strip());
    }

    /** Whether the target is a picture, a sound or a film, which can be embedded within a line of text. */
    static boolean isMedia(String target) {
        int hash = target.lastIndexOf('#');
        return hasMediaExtension(target) || (hash > 0 && hasMediaExtension(target.substring(0, hash)));
    }

    /** What the link shows: the text after the bar, or else the target as a path of names. */
    public String label() {
        if (!afterBar.isEmpty()) {
            return afterBar;
        }
        if (target.indexOf('#') < 0) {
            return target;
        }
        var label = new StringBuilder();
        for (int i = target.startsWith("#") && target.length() > 1 ? 1 : 0; i < target.length(); i++) {
            // In "C#" and "Track #4" the sign is part of the name.
            boolean divides = target.charAt(i) == '#'
                    && Chars.at(target, i - 1) > ' '
                    && Chars.at(target, i + 1) > ' '
                    && Chars.at(target, i + 1) != '#';
            label.append(divides ? " > " : target.substring(i, i + 1));
        }
        return label.toString();
    }

    /** After the bar, an embed may have a label, a size such as {@code 200} or {@code 200x100}, or both with a bar between. */
    Gap.Embed embed() {
        int bar = afterBar.lastIndexOf('|');
        ImageSides sides = ImageSides.of(afterBar.substring(bar + 1).strip());
        return sides == null
                ? new Gap.Embed(target, true, afterBar, null, null)
                : new Gap.Embed(
                        target,
                        true,
                        afterBar.substring(0, Math.max(0, bar)).strip(),
                        ImageSides.pixels(sides.width()),
                        ImageSides.pixels(sides.height()));
    }

    /** Whether a file's name is that of a sound or a film. */
    public static boolean isPlayed(String name) {
        return PLAYED.contains(extension(name));
    }

    private static boolean hasMediaExtension(String name) {
        return PICTURES.contains(extension(name)) || isPlayed(name);
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? Casing.lower(name.substring(dot + 1)) : "";
    }
}
