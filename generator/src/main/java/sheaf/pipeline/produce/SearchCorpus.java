package sheaf.pipeline.produce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import sheaf.markup.Chunk;
import sheaf.markup.Section;
import sheaf.markup.fragment.Anchor;
import sheaf.pipeline.work.Workers;
import sheaf.render.fact.Snapshot;
import sheaf.search.Corpus;
import sheaf.site.Page;
import sheaf.site.Term;
import sheaf.site.include.Inclusion;
import sheaf.store.document.StoredDocument;
import sheaf.store.document.StoredSection;
import sheaf.text.Digest;

/** The pages that search finds, read from the store. */
final class SearchCorpus implements Corpus {
    /** The other sections are a page's surroundings. */
    private static final List<String> SECTIONS = List.of("intro", Section.MAIN);

    private static final Set<String> UNREAD_TYPES = Set.of("css", "script", "mainlinks");

    private final Snapshot site;
    private final Workers workers;
    private final List<Page> pages = new ArrayList<>();
    private final List<StoredDocument> documents = new ArrayList<>();
    private final long[] versions;

    SearchCorpus(Snapshot site, Workers workers) {
        this.site = site;
        this.workers = workers;
        versions = new long[site.catalog().sourcePages().size()];
        for (Page page : site.catalog().sourcePages()) {
            StoredDocument document = requireNonNull(site.documents().find(page.key()));
            if (page.kind() != Page.Kind.NOT_FOUND && document.searchable()) {
                versions[pages.size()] = version(page, document) + includedVersion(document);
                pages.add(page);
                documents.add(document);
            }
        }
    }

    /** Changes whenever the index could, as long as the pages keep their URLs. */
    long digest() {
        long digest = 0;
        for (int i = 0; i < size(); i++) {
            digest = Digest.mix(digest, version(i));
        }
        return digest;
    }

    @Override
    public int size() {
        return pages.size();
    }

    @Override
    public String url(int page) {
        return site.settings().base().link(pages.get(page).url());
    }

    @Override
    public long version(int page) {
        return versions[page];
    }

    @Override
    public sheaf.search.Entry load(int page) {
        List<String> headings = new ArrayList<>();
        var text = new StringJoiner("\n");
        for (String name : SECTIONS) {
            StoredSection stored = site.documents().section(documents.get(page), name);
            for (Chunk chunk :
                    stored == null ? List.<Chunk>of() : stored.section().chunks()) {
                if (!UNREAD_TYPES.contains(chunk.type())) {
                    text.add(chunk.body().text());
                }
                addHeadings(chunk.body().anchors(), headings);
            }
        }
        for (Inclusion each : Inclusion.flattened(included(documents.get(page)))) {
            text.add(each.plainText());
            addHeadings(each.anchors(), headings);
        }
        List<String> tags =
                site.catalog().terms(pages.get(page)).stream().map(Term::name).toList();
        return new sheaf.search.Entry(pages.get(page).title(), headings, tags, text.toString());
    }

    @Override
    public void runAll(int count, IntConsumer job) {
        workers.forEach(count, job);
    }

    private static void addHeadings(List<Anchor> anchors, List<String> headings) {
        for (Anchor anchor : anchors) {
            if (anchor.kind() == Anchor.Kind.HEADING) {
                headings.add(anchor.text());
            }
        }
    }

    /** What a page includes in the sections that search reads. */
    private List<Inclusion> included(StoredDocument document) {
        if (!document.includes()) {
            return List.of();
        }
        List<Inclusion> all = site.includes(document.path());
        List<Inclusion> read = new ArrayList<>();
        for (String name : SECTIONS) {
            StoredSection stored = site.documents().section(document, name);
            if (stored != null) {
                stored.section().chunks().forEach(chunk -> read.addAll(Inclusion.in(chunk, document.path(), all)));
            }
        }
        return read;
    }

    private long includedVersion(StoredDocument document) {
        return document.includes() ? Inclusion.digest(included(document)) : 0;
    }

    private static long version(Page page, StoredDocument document) {
        // Only a folder's page can have a title that is not in its header.
        long title = document.header().title().isEmpty() ? Digest.of(page.title()) : 0;
        return Digest.mix(document.source(), document.headerDigest() + title);
    }
}
