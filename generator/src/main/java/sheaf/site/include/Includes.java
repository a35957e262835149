package sheaf.site.include;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.data.frontmatter.FrontMatter;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.markup.Chunk;
import sheaf.markup.PageFormat;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.html.PageScope;
import sheaf.markup.parser.DocumentParser;
import sheaf.site.content.SiteFiles;
import sheaf.site.content.VisibilityRule;
import sheaf.site.resource.Resources;
import sheaf.site.settings.Settings;
import sheaf.store.document.StoredDocument;

/**
 * Reads all that one page includes. It is done for the whole page at once, so that the ids in included Markdown give way
 * to the page's own and to each other, and so that the limits hold for their sum.
 */
public final class Includes {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_COUNT = 1_000;
    private static final int MAX_CHARACTERS = 10_000_000;

    private final IncludedFiles files;
    private final DocumentParser parser;
    private final PageScope scope = new PageScope();
    private final Map<String, String> texts = new HashMap<>();

    /** The page, and the files that are being included in it, outermost first. */
    private final List<String> open = new ArrayList<>();

    private int count;
    private long characters;

    private Includes(IncludedFiles files, DocumentParser parser, String page) {
        this.files = files;
        this.parser = parser;
        open.add(page);
    }

    /** What each include in a page's source shows. It never throws for bad input: that is among their faults. */
    public static List<Inclusion> of(
            String page, SiteFiles files, VisibilityRule rule, Settings settings, Resources resources) {
        StoredDocument document = files.documents().find(page);
        if (document == null || !document.includes()) {
            return List.of();
        }
        try (var parser = new DocumentParser(settings.zone(), settings.taxonomies(), resources.markup())) {
            List<Chunk> chunks = new ArrayList<>();
            files.documents().sections(document).forEach(section -> chunks.addAll(section.chunks()));
            return new Includes(new IncludedFiles(page, files, rule, parser), parser, page)
                    .in(chunks, page, resources.hasBuiltInTemplate(Gap.Component.INCLUDE));
        }
    }

    /** @param builtIn false if the site has a type of chunk of this name, whose variables mean what its own template says */
    private List<Inclusion> in(List<Chunk> chunks, String page, boolean builtIn) {
        chunks.forEach(chunk -> chunk.body().anchors().forEach(anchor -> scope.claimId(anchor.id())));
        List<Inclusion> all = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (builtIn && chunk.isInclude()) {
                all.add(include(new Position(page, chunk.line(), 0), chunk.variables()));
            }
            all.addAll(in(chunk.body(), page));
        }
        return all;
    }

    private List<Inclusion> in(Fragment fragment, String file) {
        List<Inclusion> all = new ArrayList<>();
        for (PlacedGap placed : fragment.gaps()) {
            if (placed.gap() instanceof Gap.Component component && component.isInclude()) {
                var position = new Position(file, placed.line(), placed.column());
                all.add(
                        component.kind() == Gap.Component.Kind.BLOCK
                                ? include(position, component.arguments())
                                : Inclusion.failed(
                                        position,
                                        component.arguments(),
                                        Diagnostic.warning(
                                                position,
                                                "an include cannot stand within a line, so nothing is included",
                                                "Give it lines of its own.")));
            }
        }
        return all;
    }

    private Inclusion include(Position position, Map<String, String> arguments) {
        String typed = arguments.getOrDefault("file", "");
        String path = SitePaths.resolve(SitePaths.parent(position.path()), typed);
        try {
            checkLimit(++count > MAX_COUNT, position, "this page passes the limit of " + MAX_COUNT + " includes");
            if (path == null) {
                throw new SiteException(
                        position, "it leads out of the site", "Copy the file into the site, or mount its folder.");
            }
            return read(path, position, arguments);
        } catch (SiteException e) {
            Diagnostic why = e.diagnostic();
            String message = "\"" + typed + "\" is not included: " + why.message();
            return Inclusion.failed(
                    position,
                    arguments,
                    why.kind() == Diagnostic.Kind.LIMIT
                            ? SiteException.limit(position, message, why.hint()).diagnostic()
                            : Diagnostic.warning(position, message, why.hint()));
        }
    }

    private Inclusion read(String path, Position position, Map<String, String> arguments) {
        boolean markdown = PageFormat.of(path) == PageFormat.MARKDOWN && !arguments.containsKey(Inclusion.LANGUAGE);
        Selection part = select(path, markdown, arguments);
        characters += part.text().length();
        checkLimit(
                characters > MAX_CHARACTERS,
                position,
                "this page's includes pass the limit of " + MAX_CHARACTERS + " characters");
        if (!markdown) {
            return new Inclusion(position, arguments, path, part.text(), null, List.of(), List.of());
        }
        if (open.contains(path)) {
            throw new SiteException(
                    position, "it would be included in itself", "Remove one of the includes that make the loop.");
        }
        checkLimit(open.size() > MAX_DEPTH, position, "includes nest deeper here than the limit of " + MAX_DEPTH);
        List<Diagnostic> faults = new ArrayList<>();
        // Blank lines stand for those before the part, so that messages give the lines of the file.
        Fragment fragment = parser.included(path, "\n".repeat(part.skipped()) + part.text(), scope, faults::add);
        open.add(path);
        List<Inclusion> nested = in(fragment, path);
        open.remove(path);
        return new Inclusion(position, arguments, path, part.text(), fragment, nested, faults);
    }

    private Selection select(String path, boolean markdown, Map<String, String> arguments) {
        String text = texts.computeIfAbsent(path, files::text);
        String lines = arguments.get("lines");
        String region = arguments.get("region");
        if (lines != null && region != null) {
            throw new SiteException(Position.of(path), "both lines and a region are asked for", "Give one of them.");
        } else if (lines != null) {
            return Selection.lines(lines, path, text.lines().toList());
        } else if (region != null) {
            return Selection.region(region, path, text.lines().toList());
        }
        return Selection.from(markdown ? FrontMatter.read(path, text).bodyOffset() : 0, text);
    }

    private static void checkLimit(boolean passed, Position position, String message) {
        if (passed) {
            throw SiteException.limit(position, message, "Link to some of the files instead.");
        }
    }
}
