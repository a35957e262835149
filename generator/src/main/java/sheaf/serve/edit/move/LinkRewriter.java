package sheaf.serve.edit.move;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.parser.DocumentParser;
import sheaf.store.document.Reference;

/**
 * Changes where a page's links lead, and no other character of it.
 *
 * <p>It has no grammar of its own. Wherever the text looks like a link's target it puts a numbered mark, and the real
 * parser says which of the marks ended up in links. So code, comments and labels are left alone, and link definitions
 * are found, in every format.
 */
public final class LinkRewriter {
    private static final String MARK = "sheafmark";
    private static final Pattern MARKED = Pattern.compile(MARK + "(\\d{1,9})x(.*)", Pattern.DOTALL);
    private static final String BEFORE_NAME = "(?i:\\[\\[|\\[wiki[=\\]]\\s*+[\"']?)\\s*+";
    private static final String BEFORE_URL = "(?:[(=\"':\\],|]\\s*+|<(?=[^\\s>]*+[^\\n=<>]*+>))";
    private static final String AFTER = "(?=[\\s)\\]\\[>\"'#?|\\\\,]|\\z)";

    private static final Pattern DEFINITION = Pattern.compile("(?m)^ {0,3}(\\[[^\\[\\]^\\n]{1,999}+]):");

    /** What a link's target starts with, and what it should start with. */
    public record Renaming(String from, String to) {}

    /** It is complete if every link now leads where it was meant to. */
    public record Result(String text, boolean complete) {}

    private record Edit(int end, String text) {}

    private final DocumentParser parser;
    private final String source;
    private final String text;

    public LinkRewriter(DocumentParser parser, String source, String text) {
        this.parser = parser;
        this.source = source;
        this.text = text;
    }

    public Result rewrite(Function<Reference, Optional<Renaming>> renamer) {
        List<Reference> links = links(text);
        Map<Reference, Renaming> renamings = new HashMap<>();
        for (Reference link : new HashSet<>(links)) {
            renamer.apply(link).ifPresent(renaming -> renamings.put(link, renaming));
        }
        if (renamings.isEmpty()) {
            return new Result(text, true);
        }
        String rewritten = apply(edits(renamings));
        List<Reference> now = links(rewritten);
        boolean complete = true;
        for (int i = 0; i < links.size(); i++) {
            Reference link = links.get(i);
            Renaming renaming = renamings.get(link);
            String wanted = renaming == null
                    ? link.target()
                    : renaming.to + link.target().substring(renaming.from.length());
            if (now.size() != links.size()
                    || !(now.get(i).equals(link) || now.get(i).target().equals(wanted))) {
                // The new name has broken the syntax around it.
                return new Result(text, false);
            }
            complete &= now.get(i).target().equals(wanted);
        }
        return new Result(rewritten, complete);
    }

    private SortedMap<Integer, Edit> edits(Map<Reference, Renaming> renamings) {
        Map<Reference, Pattern> patterns = new HashMap<>();
        SortedMap<Integer, Edit> marks = new TreeMap<>();
        renamings.forEach((link, renaming) -> {
            String spelled = spellings(renaming.from);
            patterns.put(link, Pattern.compile(spelled));
            Matcher found = Pattern.compile((link.byName() ? BEFORE_NAME : BEFORE_URL) + "(?=" + spelled + AFTER + ")")
                    .matcher(text);
            while (found.find()) {
                marks.put(found.end(), new Edit(found.end(), MARK + found.end() + "x"));
            }
        });
        SortedMap<Integer, Edit> edits = new TreeMap<>();
        for (Reference probed : links(apply(marks))) {
            Matcher marked = MARKED.matcher(probed.target());
            if (marked.matches() && marks.containsKey(Integer.valueOf(marked.group(1)))) {
                int start = Integer.parseInt(marked.group(1));
                var link = new Reference(probed.byName(), marked.group(2), "");
                Pattern pattern = patterns.get(link);
                Matcher name = pattern == null ? null : pattern.matcher(text).region(start, text.length());
                if (name != null && name.lookingAt()) {
                    edits.put(start, new Edit(name.end(), requireNonNull(renamings.get(link)).to));
                }
            }
        }
        return edits;
    }

    /** A sign in a target may have been typed after a backslash, or as an entity. */
    private static String spellings(String name) {
        var pattern = new StringBuilder();
        name.codePoints().forEach(c -> {
            String literal = Pattern.quote(Character.toString(c));
            pattern.append(c < 0x80 && Character.isLetterOrDigit(c) ? literal : "(?:&#?\\w+;|\\\\?" + literal + ")");
        });
        return pattern.toString();
    }

    private String apply(SortedMap<Integer, Edit> edits) {
        var out = new StringBuilder();
        int done = 0;
        for (Map.Entry<Integer, Edit> edit : edits.entrySet()) {
            out.append(text, done, edit.getKey()).append(edit.getValue().text);
            done = edit.getValue().end;
        }
        return out.append(text, done, text.length()).toString();
    }

    /** Other programs use definitions that Sheaf does not, as Foam does beside wikilinks, so each is given a use. */
    private static String usingEveryDefinition(String page) {
        return DEFINITION
                .matcher(page)
                .results()
                .map(definition -> "\n\n[x]" + definition.group(1))
                .collect(Collectors.joining("", page, ""));
    }

    private List<Reference> links(String page) {
        List<Reference> links = new ArrayList<>();
        for (Section section : parser.parse(source, usingEveryDefinition(page)).sections()) {
            for (Chunk chunk : section.chunks()) {
                for (PlacedGap placed : chunk.body().links()) {
                    if (placed.link().isInSite()) {
                        links.add(Reference.of(placed.link(), ""));
                    }
                }
            }
        }
        return links;
    }
}
