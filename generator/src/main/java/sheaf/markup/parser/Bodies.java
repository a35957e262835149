package sheaf.markup.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.markup.Chunk;
import sheaf.markup.ChunkText;
import sheaf.markup.ChunkType;
import sheaf.markup.PageFormat;
import sheaf.markup.Section;
import sheaf.markup.bbcode.BbCode;
import sheaf.markup.fragment.Anchor;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.html.FragmentBuilder;
import sheaf.markup.html.HeadingIds;
import sheaf.markup.html.MarkupLanguage;
import sheaf.markup.html.OpenElement;
import sheaf.markup.html.PageScope;
import sheaf.markup.html.RawHtml;
import sheaf.markup.markdown.Markdown;
import sheaf.markup.source.Passage;

/** Reads the markup of a page's chunks, each by the rules of its type. */
final class Bodies {
    /** Puts footnotes after any chunk that the author has moved down the page. */
    private static final Map<String, String> LAST = Map.of("priority", "-1000000");

    private record Written(Outline.Draft draft, FragmentBuilder body) {}

    private final PageScope page = new PageScope();
    private final Markdown markdown;
    private final MarkupLanguage bbcode = new BbCode();
    private final MarkupLanguage rst;
    private final MarkupLanguage usual;

    private Bodies(PageFormat format, Markdown markdown, MarkupLanguage rst) {
        this.markdown = markdown;
        this.rst = rst;
        usual = switch (format) {
            case MARKDOWN -> markdown;
            case POST -> bbcode;
            case RST -> rst;
        };
    }

    static List<Section> of(Outline outline, PageFormat format, MarkupLanguage rst) {
        return new Bodies(format, outline.markdown(), rst).sections(outline);
    }

    private List<Section> sections(Outline outline) {
        shareDefinitions(outline);
        Deque<List<Written>> written = new ArrayDeque<>();
        for (Outline.Part part : outline.parts()) {
            written.add(write(part));
        }
        List<Section> sections = new ArrayList<>();
        for (Outline.Part part : outline.parts()) {
            List<Chunk> chunks = new ArrayList<>();
            for (Written chunk : written.remove()) {
                chunks.add(finish(chunk));
            }
            sections.add(new Section(
                    part.name(), Collections.unmodifiableMap(part.variables()), List.copyOf(chunks), part.line()));
        }
        return sections;
    }

    private void shareDefinitions(Outline outline) {
        List<Passage> passages = new ArrayList<>();
        int chunks = 0;
        for (Outline.Part part : outline.parts()) {
            for (Outline.Draft draft : part.drafts()) {
                chunks++;
                if (blockMarkup(ChunkType.of(draft.type())) instanceof Markdown) {
                    passages.add(draft.passage());
                }
            }
        }
        if (chunks > 1) {
            markdown.share(passages);
        }
    }

    /** The markup of a type that holds whole blocks; else null. */
    private @Nullable MarkupLanguage blockMarkup(ChunkType type) {
        return switch (type) {
            case MARKDOWN -> markdown;
            case PARAGRAPH -> bbcode;
            case RST -> rst;
            case QUOTE, PULLQUOTE, PULLOUT, OTHER -> usual;
            default -> null;
        };
    }

    private List<Written> write(Outline.Part part) {
        List<Written> chunks = new ArrayList<>();
        for (Outline.Draft draft : part.drafts()) {
            chunks.add(new Written(draft, write(draft)));
        }
        if (markdown.hasFootnotes()) {
            Outline.Draft last = part.drafts().get(part.drafts().size() - 1);
            var notes = new Outline.Draft(
                    ChunkType.MARKDOWN.typeName(),
                    LAST,
                    Map.of(),
                    last.passage().part(0, 0),
                    last.line());
            var body = new FragmentBuilder(page, notes.passage(), false);
            markdown.writeFootnotes(body);
            chunks.add(new Written(notes, body));
        }
        return chunks;
    }

    private FragmentBuilder write(Outline.Draft draft) {
        ChunkType type = ChunkType.of(draft.type());
        Passage passage = draft.passage();
        var out = new FragmentBuilder(page, passage, type.level() > 0 || type == ChunkType.IMAGE);
        switch (type) {
            case PARAGRAPH, MARKDOWN, RST, QUOTE, PULLQUOTE, PULLOUT, OTHER ->
                requireNonNull(blockMarkup(type)).writeBlocks(passage, out);
            case HTML -> RawHtml.write(passage.text(), passage::position, out);
            case CODE -> out.html().code(passage.text(), draft.variables().getOrDefault("language", ""));
            case H1, H2, H3 -> writeAsOneLine(passage, out);
            case IMAGE -> {
                new ImageChunks(draft, out).writeImage();
                writeAsOneLine(passage, out);
            }
            case SLIDESHOW -> new ImageChunks(draft, out).writeSlideshow();
            case LIST -> writeItems(passage, out);
            case LINKSLIST, MAINLINKS -> writeLinks(passage, out);
            case CSS, SCRIPT, MORE, SPACE -> {}
        }
        return out;
    }

    private void writeAsOneLine(Passage passage, FragmentBuilder out) {
        String gap = "";
        for (Passage line : passage.lines()) {
            out.html().text(gap);
            usual.writeInline(line, out);
            gap = " ";
        }
    }

    private void writeItems(Passage passage, FragmentBuilder out) {
        for (Passage line : passage.lines()) {
            String text = line.text();
            boolean bulleted = text.startsWith("- ") || text.startsWith("* ");
            OpenElement item = out.html().open("li");
            usual.writeInline(bulleted ? line.part(2, text.length()) : line, out);
            out.html().close(item);
        }
    }

    /** A label may hold bars, since the URL follows the last. A line with no bar has no URL. */
    private static void writeLinks(Passage passage, FragmentBuilder out) {
        for (Passage line : passage.lines()) {
            String text = line.text();
            int bar = text.lastIndexOf('|');
            String url = bar < 0 ? "" : text.substring(bar + 1).strip();
            String label = bar < 0 ? text : text.substring(0, bar).strip();
            out.gap(new Gap.Item(url, label.isEmpty() ? url : label), 0, line.position(bar + 1));
        }
    }

    private static ChunkText source(Outline.Draft draft) {
        Passage passage = draft.passage();
        return ChunkType.of(draft.type()).isLanguage() && !passage.text().isEmpty()
                ? new ChunkText.InPage(passage.bounds())
                : new ChunkText.Kept(passage.text());
    }

    private Chunk finish(Written chunk) {
        Outline.Draft draft = chunk.draft;
        Fragment body = chunk.body.finish();
        int level = ChunkType.of(draft.type()).level();
        if (level > 0) {
            String text = body.text().replace('\n', ' ');
            List<Anchor> anchors = new ArrayList<>(body.anchors());
            String id = page.claimId(HeadingIds.of(text));
            anchors.add(
                    0,
                    new Anchor(
                            Anchor.Kind.HEADING,
                            Anchor.IN_TEMPLATE,
                            id,
                            text,
                            level,
                            0,
                            body.html().length()));
            body = new Fragment(body.html(), body.tokens(), body.gaps(), List.copyOf(anchors));
        }
        return new Chunk(
                draft.type(),
                Collections.unmodifiableMap(draft.variables()),
                Collections.unmodifiableMap(draft.variableLines()),
                source(draft),
                body,
                draft.line());
    }
}
