package sheaf.store.document;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Position;
import sheaf.files.SitePaths;
import sheaf.markup.Document;
import sheaf.markup.Header;
import sheaf.markup.Hold;
import sheaf.markup.Holds;
import sheaf.markup.Section;
import sheaf.store.sql.Database;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Row;
import sheaf.store.sql.StoreException;
import sheaf.store.sql.Unpacker;
import sheaf.text.Casing;
import sheaf.text.Digest;

/** What is kept in memory of a document, to and from the tables {@code documents}, {@code tags} and {@code aliases}. */
final class DocumentRows {
    /** The variables that a message about the site as a whole may have to point at. */
    private static final List<String> PLACED =
            List.of("aliases", "encrypt", "image", "path", "permalink", "redirect_from", "slug", "template", "url");

    private static final int LONGEST_FILE_NAME = 255;
    private static final int LONGEST_EXTENSION = 5;

    private DocumentRows() {}

    /** The document as a later build will read it back, so that this one sees the same. */
    static StoredDocument of(
            long id, String path, Position origin, long source, Document document, List<Reference> references) {
        Header typed = document.header();
        Map<String, Integer> lines = new TreeMap<>(typed.lines());
        lines.keySet().retainAll(PLACED);
        Map<String, List<String>> terms = new TreeMap<>(typed.terms());
        terms.values().removeIf(List::isEmpty);
        var header = new Header(
                typed.title(),
                toMillis(typed.date()),
                toMillis(typed.updated()),
                typed.holds(),
                typed.notebook(),
                typed.slug(),
                typed.permalink(),
                typed.aliases(),
                typed.redirects(),
                terms,
                lines);
        List<String> mentions = new ArrayList<>();
        collectFileNames(document.variables(), mentions);
        Map<String, Integer> sections = new LinkedHashMap<>();
        for (Section section :
                document.sections().subList(1, document.sections().size())) {
            sections.put(section.name(), section.line());
        }
        String search = Casing.lower(String.valueOf(document.variables().get("search")));
        boolean searchable = !List.of("false", "no", "off", "0").contains(search);
        boolean includes = document.includes();
        return new StoredDocument(
                id,
                path,
                origin,
                source,
                header,
                mentions,
                sections,
                searchable,
                includes,
                document.diagnostics(),
                digest(path, header, details(path, origin, header, mentions, sections, searchable, includes)),
                Reference.digest(references));
    }

    static void insert(Database database, StoredDocument document, String variables) {
        Header header = document.header();
        database.update(
                "INSERT INTO documents VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                document.id(),
                document.path(),
                document.source(),
                header.title(),
                millis(header.date()),
                offset(header.date()),
                millis(header.updated()),
                offset(header.updated()),
                name(header.holds().lasting()),
                millis(header.holds().publishDate()),
                millis(header.holds().expiryDate()),
                header.slug(),
                header.permalink(),
                details(
                        document.path(),
                        document.origin(),
                        header,
                        document.mentions(),
                        document.sections(),
                        document.searchable(),
                        document.includes()),
                new Packer().diagnostics(document.diagnostics()).bytes(),
                document.headerDigest(),
                document.linksDigest(),
                variables);
        for (int i = 0; i < header.aliases().size(); i++) {
            database.update(
                    "INSERT INTO aliases VALUES (?, ?, ?)",
                    document.id(),
                    i,
                    header.aliases().get(i));
        }
        int position = 0;
        for (var terms : header.terms().entrySet()) {
            for (String name : terms.getValue()) {
                database.update(
                        "INSERT INTO tags VALUES (?, ?, ?, ?)", document.id(), position++, terms.getKey(), name);
            }
        }
    }

    static void selectAll(Database database, Consumer<StoredDocument> consumer) {
        Map<Long, Map<String, List<String>>> terms = new HashMap<>();
        database.query(
                "SELECT document, taxonomy, name FROM tags ORDER BY document, position",
                row -> terms.computeIfAbsent(row.number(), id -> new TreeMap<>())
                        .computeIfAbsent(row.text(), taxonomy -> new ArrayList<>())
                        .add(row.text()));
        Map<Long, List<String>> aliases = new HashMap<>();
        database.query(
                "SELECT document, name FROM aliases ORDER BY document, position",
                row -> aliases.computeIfAbsent(row.number(), id -> new ArrayList<>())
                        .add(row.text()));
        database.query(
                "SELECT id, path, source, details, title, date, date_offset, updated, updated_offset, hold,"
                        + " publish_date, expiry_date, slug, permalink, diagnostics, header_digest, links_digest FROM documents",
                row -> consumer.accept(read(row, terms, aliases)));
    }

    private static StoredDocument read(
            Row row, Map<Long, Map<String, List<String>>> terms, Map<Long, List<String>> aliases) throws SQLException {
        long id = row.number();
        String path = row.text();
        long source = row.number();
        byte[] details = row.blob();
        var in = new Unpacker(details);
        String file = in.text();
        var origin = new Position(file.isEmpty() ? path : file, in.count(), 0);
        var header = new Header(
                row.text(),
                date(row),
                date(row),
                holds(row),
                in.text(),
                row.text(),
                row.text(),
                aliases.getOrDefault(id, List.of()),
                in.texts(),
                terms.getOrDefault(id, Map.of()),
                unpackLines(in));
        var document = new StoredDocument(
                id,
                path,
                origin,
                source,
                header,
                in.texts(),
                unpackLines(in),
                in.count() != 0,
                in.count() != 0,
                new Unpacker(row.blob()).diagnostics(),
                row.number(),
                row.number());
        if (document.headerDigest() != digest(path, header, details)) {
            throw new StoreException("a stored document is damaged");
        }
        return document;
    }

    private static byte[] details(
            String path,
            Position origin,
            Header header,
            List<String> mentions,
            Map<String, Integer> sections,
            boolean searchable,
            boolean includes) {
        var packer = new Packer()
                .text(origin.path().equals(path) ? "" : origin.path())
                .count(origin.line());
        packer.text(header.notebook()).texts(header.redirects());
        packLines(header.lines(), packer);
        packLines(sections, packer.texts(mentions));
        return packer.count(searchable ? 1 : 0).count(includes ? 1 : 0).bytes();
    }

    private static long digest(String path, Header header, byte[] details) {
        var packer = new Packer()
                .text(path)
                .text(header.title())
                .text(header.slug())
                .text(header.permalink())
                .texts(header.aliases());
        packer.text(name(header.holds().lasting()));
        for (Instant time :
                Arrays.asList(header.holds().publishDate(), header.holds().expiryDate())) {
            packer.number(requireNonNullElse(millis(time), Long.MIN_VALUE));
        }
        for (OffsetDateTime date : Arrays.asList(header.date(), header.updated())) {
            packer.number(requireNonNullElse(millis(date), Long.MIN_VALUE)).count(requireNonNullElse(offset(date), 0));
        }
        for (var terms : header.terms().entrySet()) {
            packer.text(terms.getKey()).texts(terms.getValue());
        }
        return Digest.mix(packer.digest(), Digest.of(details));
    }

    private static void packLines(Map<String, Integer> lines, Packer packer) {
        packer.texts(lines.keySet());
        for (int line : lines.values()) {
            packer.count(line);
        }
    }

    private static Map<String, Integer> unpackLines(Unpacker in) {
        List<String> names = in.texts();
        Map<String, Integer> lines = names.isEmpty() ? Map.of() : new LinkedHashMap<>();
        for (String name : names) {
            lines.put(name, in.count());
        }
        return lines;
    }

    private static void collectFileNames(@Nullable Object value, List<String> names) {
        if (value instanceof Map<?, ?> map) {
            collectFileNames(map.values(), names);
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> collectFileNames(item, names));
        } else if (value instanceof String text && text.length() <= LONGEST_FILE_NAME) {
            String name = text.startsWith("[[") && text.endsWith("]]") ? text.substring(2, text.length() - 2) : text;
            int extension = SitePaths.extension(name).length();
            if (extension > 1 && extension <= LONGEST_EXTENSION) {
                names.add(name);
            }
        }
    }

    private static Holds holds(Row row) throws SQLException {
        String lasting = row.text();
        var holds = new Holds(lasting.isEmpty() ? null : Hold.valueOf(lasting), time(row), time(row));
        return holds.equals(Holds.NONE) ? Holds.NONE : holds;
    }

    private static String name(@Nullable Hold hold) {
        return hold == null ? "" : hold.name();
    }

    private static @Nullable Instant time(Row row) throws SQLException {
        String millis = row.text();
        return millis.isEmpty() ? null : Instant.ofEpochMilli(Long.parseLong(millis));
    }

    private static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }

    private static @Nullable OffsetDateTime date(Row row) throws SQLException {
        long millis = row.number();
        String offset = row.text();
        return offset.isEmpty()
                ? null
                : Instant.ofEpochMilli(millis).atOffset(ZoneOffset.ofTotalSeconds(Integer.parseInt(offset)));
    }

    private static @Nullable OffsetDateTime toMillis(@Nullable OffsetDateTime date) {
        return date == null ? null : date.truncatedTo(ChronoUnit.MILLIS);
    }

    private static @Nullable Long millis(@Nullable OffsetDateTime date) {
        return date == null ? null : date.toInstant().toEpochMilli();
    }

    private static @Nullable Integer offset(@Nullable OffsetDateTime date) {
        return date == null ? null : date.getOffset().getTotalSeconds();
    }
}
