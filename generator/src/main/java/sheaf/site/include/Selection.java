package sheaf.site.include;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.markup.source.LineRanges;

/**
 * A part of a file. A part that the file does not have gives a {@link SiteException}, whose message says why.
 *
 * @param skipped how many of the file's lines come before it
 */
record Selection(String text, int skipped) {
    /** The marks of editors, mdBook, MkDocs and AsciiDoc. Each starts its line, but for the signs that make it a comment. */
    private static final Pattern START =
            marker("(?:#\\s?region\\h+|ANCHOR:\\h*|--8<-- \\[start:|tag::(?=[\\w.-]+\\[]))(\\w+(?:[.-]\\w+){0,20})");

    private static final Pattern END = marker(
            "(?:#\\s?endregion\\b\\h*|ANCHOR_END:\\h*|--8<-- \\[end:|end::(?=[\\w.-]+\\[]))(\\w+(?:[.-]\\w+){0,20})?");

    /** All from an offset on. */
    static Selection from(int offset, String text) {
        return new Selection(text.substring(offset), (int)
                text.chars().limit(offset).filter(c -> c == '\n').count());
    }

    static Selection lines(String typed, String path, List<String> lines) {
        LineRanges ranges = LineRanges.read(typed);
        if (ranges == null) {
            throw new SiteException(Position.of(path), "\"" + typed + "\" is not a list of lines", LineRanges.HINT);
        } else if (ranges.highest() > lines.size()) {
            throw new SiteException(
                    Position.of(path),
                    "it ends at line " + lines.size() + ", so it has no line " + ranges.highest(),
                    "Correct the numbers, or mark a region, which follows the file's changes.");
        }
        boolean[] chosen = ranges.among(lines.size());
        return of(
                IntStream.range(0, lines.size()).filter(i -> chosen[i]).boxed().toList(), lines);
    }

    /** The lines between a region's marks, without the marks of other regions. */
    static Selection region(String name, String path, List<String> lines) {
        List<String> names = new ArrayList<>();
        List<Integer> chosen = new ArrayList<>();
        // How many regions are open, counted from the wanted one. An end with no name closes the innermost.
        int depth = 0;
        for (int i = 0; i < lines.size(); i++) {
            Matcher start = START.matcher(lines.get(i));
            Matcher end = END.matcher(lines.get(i));
            if (start.lookingAt()) {
                names.add(start.group(1));
                depth += depth > 0 || name.equals(start.group(1)) ? 1 : 0;
            } else if (depth > 0 && end.lookingAt()) {
                if (end.group(1) == null ? depth == 1 : name.equals(end.group(1))) {
                    return of(chosen, lines);
                }
                depth = Math.max(1, depth - 1);
            } else if (depth > 0) {
                chosen.add(i);
            }
        }
        String hint = "Put it between comments that say \"#region " + name + "\" and \"#endregion\".";
        throw depth > 0
                ? new SiteException(Position.of(path), "its region \"" + name + "\" never ends", hint)
                : new SiteException(
                        Position.of(path), "it has no region \"" + name + "\"", Spelling.suggest(name, names, hint));
    }

    private static Selection of(List<Integer> chosen, List<String> lines) {
        var text = new StringBuilder();
        chosen.forEach(index -> text.append(lines.get(index)).append('\n'));
        return new Selection(text.toString(), chosen.isEmpty() ? 0 : chosen.get(0));
    }

    private static Pattern marker(String words) {
        return Pattern.compile("\\h*+\\W{0,8}?" + words);
    }
}
