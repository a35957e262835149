package sheaf.data.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;

/** How a file spells its text in bytes, so that new text can be written in the same way. */
public final class Encoding {

    private static final String MARK = "\uFEFF";
    private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r\r\n|\r\n|\r|\n|\\z)");

    private final Charset charset;

    private final boolean marked;

    /** The file's text, with its own line ends. */
    private final String old;

    private Encoding(Charset charset, boolean marked, String old) {
        this.marked = marked;
        this.charset = charset;
        this.old = old;
    }

    /** The way of a file that {@link Decoding#text} reads. That of an empty one is UTF-8 with line feeds. */
    public static Encoding of(byte[] bytes) {
        Charset charset = Decoding.wideEncoding(bytes);
        if (charset == null) {
            boolean utf8 = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
            charset = utf8 ? UTF_8 : Charset.forName("windows-1252");
        }
        byte[] mark = MARK.getBytes(charset);
        boolean marked = charset.newEncoder().canEncode(MARK) && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        int start = marked ? mark.length : 0;
        return new Encoding(charset, marked, new String(bytes, start, bytes.length - start, charset));
    }

    /** Text as {@link Decoding#text} would give it: with no byte-order mark, and with line feeds. */
    public static String plain(String text) {
        return Decoding.withPlainLineEnds(text.replaceFirst("^" + MARK + "+", ""));
    }

    public Charset charset() {
        return charset;
    }

    /**
     * Bytes that read back as this plain text. They are in UTF-8 if the file's own encoding cannot hold it.
     *
     * @throws SiteException if no text file can
     */
    public byte[] write(String path, String text) {
        String kept = (marked ? MARK : "") + withOldLineEnds(text);
        for (Charset candidate : List.of(charset, UTF_8)) {
            byte[] bytes = kept.getBytes(candidate);
            if (readsAs(path, bytes, text)) {
                return bytes;
            }
        }
        throw new SiteException(
                Position.of(path),
                "this is not text that a page can hold",
                "Remove any zero character, or half of a surrogate pair, and do not start with %PDF-.");
    }

    /** A line that the file had keeps its end, a changed one that of the line it replaces, and a new one the commonest. */
    private String withOldLineEnds(String text) {
        if (old.indexOf('\r') < 0) {
            return text;
        }
        List<MatchResult> oldLines = LINE.matcher(old)
                .results()
                .filter(line -> !line.group(2).isEmpty())
                .toList();
        Map<String, Queue<Integer>> places = new HashMap<>();
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < oldLines.size(); i++) {
            places.computeIfAbsent(oldLines.get(i).group(1), unused -> new ArrayDeque<>(1))
                    .add(i);
            counts.merge(oldLines.get(i).group(2), 1, Integer::sum);
        }
        String usual =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        List<String> lines = List.of(text.split("\n", -1));
        Set<String> present = new HashSet<>(lines);
        var out = new StringBuilder();
        String end = "";
        int next = 0;
        for (String line : lines.subList(0, lines.size() - 1)) {
            Queue<Integer> known = places.get(line);
            String own;
            if (known != null && !known.isEmpty()) {
                next = known.remove();
                own = oldLines.get(next++).group(2);
            } else {
                boolean replaces = next < oldLines.size()
                        && !present.contains(oldLines.get(next).group(1));
                own = replaces ? oldLines.get(next++).group(2) : usual;
            }
            // After a lone return, any other end of an empty line would merge with it.
            end = end.equals("\r") && line.isEmpty() ? end : own;
            out.append(line).append(end);
        }
        return out.append(lines.get(lines.size() - 1)).toString();
    }

    private static boolean readsAs(String path, byte[] bytes, String text) {
        try {
            return Decoding.text(path, bytes).equals(text);
        } catch (SiteException e) {
            return false;
        }
    }
}
