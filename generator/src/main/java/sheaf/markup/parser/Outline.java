package sheaf.markup.parser;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Position;
import sheaf.markup.ChunkType;
import sheaf.markup.PageFormat;
import sheaf.markup.Section;
import sheaf.markup.markdown.Markdown;
import sheaf.markup.markdown.VisibleText;
import sheaf.markup.source.Assignment;
import sheaf.markup.source.Chars;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.PageLimits;
import sheaf.markup.source.Passage;

/** A file divided by its directives, before any markup in it is read. */
final class Outline {
    /** A chunk that has no body yet. */
    record Draft(
            String type,
            Map<String, String> variables,
            Map<String, Integer> variableLines,
            Passage passage,
            int line) {}

    /** A section as it is gathered. */
    record Part(String name, Map<String, String> variables, List<Draft> drafts, int line) {}

    private static final String COMMENT = ";//";
    private static final int PRIORITY_DIGITS = 9;

    private final MarkupSource source;
    private final PageFormat format;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final List<Assignment> settings = new ArrayList<>();
    private final Markdown markdown;
    private final VisibleText visible;
    private Part part;
    private OpenChunk chunk;
    private int chunks;
    private boolean seenText;
    private boolean afterBreak = true;

    /** The chunk that lines are going into. It {@code resumes} if it continues one that a one-line chunk interrupted. */
    private record OpenChunk(
            String type,
            ChunkType kind,
            Map<String, String> variables,
            Map<String, Integer> variableLines,
            Passage.Builder text,
            int start,
            boolean resumes) {}

    /** Reads the file from the given offset on. */
    Outline(MarkupSource source, PageFormat format, Markdown markdown, int start) {
        this.source = source;
        this.format = format;
        this.markdown = markdown;
        visible = markdown.visibleText();
        part = part(Section.MAIN, start);
        chunk = newChunk("", start);
        int next = start;
        while (next < source.text().length()) {
            next = readLine(next);
        }
        endChunk();
    }

    /** In order of first mention, with the main one first. */
    Collection<Part> parts() {
        return parts.values();
    }

    /** The file's Markdown, which has told the outline where code and comments are. */
    Markdown markdown() {
        return markdown;
    }

    List<Assignment> settings() {
        return settings;
    }

    /** Takes the line at the offset, and gives where the next one starts. */
    private int readLine(int start) {
        String text = source.text();
        int end = source.lineEnd(start);
        int next = Math.min(end + 1, text.length());
        if (format == PageFormat.POST && !chunk.kind.isCode() && text.startsWith(COMMENT, start)) {
            return next;
        }
        if (text.charAt(start) == '{') {
            String line = text.substring(start, end);
            Directive directive = Directive.of(line);
            if (directive != null && counts(directive) && !isInCode(start)) {
                afterBreak = true;
                return Math.max(next, obey(directive, start, next));
            }
            int brace = Directive.extraBrace(line);
            if (brace >= 0 && !isInCode(start)) {
                startText(start);
                chunk.text.add(start + 1, start + brace);
                return addText(start + brace + 1, next);
            }
        }
        afterBreak = Chars.skipSpace(text, start, end) == end;
        if (!afterBreak) {
            startText(start);
        }
        return addText(start, next);
    }

    /** In a Markdown file, a directive within code is only text. */
    private boolean isInCode(int start) {
        return format == PageFormat.MARKDOWN && visible.isInCode(start);
    }

    private void startText(int start) {
        afterBreak = false;
        seenText = true;
        if (chunk.kind.isMark()) {
            startChunk(newChunk("", start));
        }
    }

    private int addText(int start, int next) {
        boolean verbatim = chunk.kind.isCode() || chunk.kind == ChunkType.HTML || chunk.kind == ChunkType.RST;
        if (chunk.kind == ChunkType.MARKDOWN || (format == PageFormat.MARKDOWN && !verbatim)) {
            return visible.copyLine(start, chunk.text);
        }
        chunk.text.add(start, next);
        return next;
    }

    private boolean counts(Directive directive) {
        if (directive instanceof Directive.Assign assign && assign.scope() == Directive.Scope.PAGE) {
            return format == PageFormat.POST && !seenText;
        }
        // Right after a line of Markdown, {.name} is not a section, since other tools use it to give that line a class.
        return format == PageFormat.POST
                || afterBreak
                || !(directive instanceof Directive.OpenSection open)
                || open.name().isEmpty();
    }

    /** Gives where reading goes on, which is past the next line's start if a comment began on this one. */
    private int obey(Directive directive, int start, int next) {
        if (directive instanceof Directive.OpenSection open) {
            startChunk(newChunk("", start));
            part = part(open.name().isEmpty() ? Section.MAIN : open.name(), start);
        } else if (directive instanceof Directive.OpenChunk open) {
            startChunk(newChunk(open.type(), start));
        } else if (directive instanceof Directive.Assign assign) {
            assign(assign, start);
        } else if (directive instanceof Directive.OneLine one) {
            return oneLine(one, start, next);
        }
        return next;
    }

    private int oneLine(Directive.OneLine one, int start, int next) {
        OpenChunk former = chunk;
        startChunk(newChunk(one.type(), start));
        startText(start);
        int after = addText(start + one.textStart(), next);
        afterBreak = true;
        Map<String, String> variables = new LinkedHashMap<>(former.variables);
        variables.remove(Directive.MODULE);
        Map<String, Integer> lines = new LinkedHashMap<>(former.variableLines);
        lines.remove(Directive.MODULE);
        var text = new Passage.Builder(source, after);
        startChunk(
                !former.kind.resumes()
                        ? newChunk("", after)
                        : new OpenChunk(former.type, former.kind, variables, lines, text, after, true));
        return after;
    }

    private void assign(Directive.Assign assign, int start) {
        switch (assign.scope()) {
            case PAGE ->
                settings.add(
                        new Assignment(assign.key(), assign.value(), source.position(start + assign.valueStart())));
            case SECTION -> part.variables.put(assign.key(), assign.value());
            case CHUNK -> assignToChunk(assign, start);
        }
    }

    private void assignToChunk(Directive.Assign assign, int start) {
        String value = assign.value();
        if (assign.key().equals(Directive.MODULE)
                && (!chunk.text.isBlank()
                        || chunk.resumes
                        || chunk.kind.isMark()
                        || chunk.variables.containsKey(Directive.MODULE))) {
            startChunk(newChunk("", start));
        }
        if (assign.key().equals("priority")
                && !Chars.isNumber(value.startsWith("-") ? value.substring(1) : value, PRIORITY_DIGITS)) {
            source.warn(
                    start + assign.valueStart(),
                    "the priority \"" + value + "\" is not a whole number, so it is ignored",
                    "Write one such as {..priority=200}. Higher ones show first, and the default is 100.");
        } else {
            chunk.variables.put(assign.key(), value);
            chunk.variableLines.put(assign.key(), source.position(start).line());
        }
    }

    private Part part(String name, int start) {
        return parts.computeIfAbsent(
                name,
                key -> new Part(
                        name,
                        new LinkedHashMap<>(),
                        new ArrayList<>(),
                        source.position(start).line()));
    }

    private OpenChunk newChunk(String type, int start) {
        String name = type.isEmpty() ? format.defaultType().typeName() : type;
        return new OpenChunk(
                name,
                ChunkType.of(name),
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new Passage.Builder(source, start),
                start,
                false);
    }

    private void startChunk(OpenChunk next) {
        endChunk();
        chunk = next;
        visible.startChunk();
    }

    private void endChunk() {
        boolean meantEmpty = !chunk.variables.isEmpty()
                || chunk.kind.isMark()
                || chunk.kind.showsImages()
                || chunk.kind == ChunkType.OTHER;
        if (chunk.text.isBlank() && (chunk.resumes || !meantEmpty)) {
            return;
        }
        Position position = source.position(chunk.start);
        if (++chunks > PageLimits.CHUNKS) {
            throw PageLimits.exceeded(position, PageLimits.CHUNKS, "chunks");
        }
        part.drafts.add(
                new Draft(chunk.type, chunk.variables, chunk.variableLines, chunk.text.build(), position.line()));
    }
}
