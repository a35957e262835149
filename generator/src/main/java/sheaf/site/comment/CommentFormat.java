package sheaf.site.comment;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.data.date.DateParser;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** A comment as a file: a line for each field, a blank line, and the text. Nothing is quoted, so nothing can break out. */
public final class CommentFormat {
    public static final String EXTENSION = ".txt";

    private static final String FIRST_KEY = "sheaf-comment";
    private static final String VERSION = "1";

    private CommentFormat() {}

    public static String write(Comment comment) {
        return FIRST_KEY + ": " + VERSION + "\nname: " + comment.name() + "\ndate: " + comment.date() + "\nurl: "
                + comment.url() + "\n\n" + comment.text() + "\n";
    }

    /**
     * Reads a file's decoded text. A field that it does not know is passed over.
     *
     * @throws SiteException if it is not a comment that this version can read
     */
    public static Comment read(String path, String text) {
        List<String> lines = text.lines().toList();
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, Position> places = new HashMap<>();
        int end = 0;
        for (; end < lines.size() && !lines.get(end).isBlank(); end++) {
            String[] field = lines.get(end).split(":", 2);
            var place = new Position(path, end + 1, 0);
            if (end == 0) {
                checkVersion(field, place);
            } else if (field.length == 1) {
                throw new SiteException(
                        place, "this line is not a field", "Leave a blank line between the fields and the text.");
            }
            fields.putIfAbsent(field[0].strip(), field[1].strip());
            places.putIfAbsent(field[0].strip(), place);
        }
        String name = fields.get("name");
        String date = fields.get("date");
        if (name == null || date == null) {
            throw new SiteException(
                    Position.of(path),
                    "this comment lacks a name or a date",
                    "Start it with the lines \"" + FIRST_KEY + ": " + VERSION + "\", \"name: ...\" and \"date: ...\".");
        }
        return new Comment(
                name,
                instant(date, requireNonNull(places.get("date"))),
                fields.getOrDefault("url", ""),
                String.join("\n", lines.subList(end, lines.size())));
    }

    private static void checkVersion(String[] field, Position place) {
        if (field.length == 1 || !field[0].equals(FIRST_KEY)) {
            throw new SiteException(
                    place,
                    "this file is not a comment",
                    "Start it with the line \"" + FIRST_KEY + ": " + VERSION + "\".");
        } else if (!field[1].strip().equals(VERSION)) {
            throw new SiteException(
                    place, "this comment is not in version " + VERSION + " of the format", "Use a newer Sheaf.");
        }
    }

    private static Instant instant(String typed, Position place) {
        return DateParser.read(typed, ZoneOffset.UTC, place, garbledTime -> {}).toInstant();
    }
}
