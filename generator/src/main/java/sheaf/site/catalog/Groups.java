package sheaf.site.catalog;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import sheaf.markup.Header;
import sheaf.site.Page;
import sheaf.site.Term;
import sheaf.site.Urls;
import sheaf.site.settings.Settings;

/** The pages that gather other pages by their tags and by their months. */
final class Groups {
    private final Map<String, Page> pages = new LinkedHashMap<>();
    private final Map<String, List<Page>> members = new HashMap<>();
    private final Map<String, Map<String, Term>> spellings = new ConcurrentHashMap<>();
    private final List<String> taxonomies;
    private final Locale language;

    /** The articles come in the order in which they are listed. */
    Groups(List<Page> articles, Settings settings) {
        taxonomies = settings.taxonomies();
        language = settings.language();
        Map<String, Term> terms = new TreeMap<>();
        Map<Integer, List<Page>> months = new TreeMap<>(Comparator.reverseOrder());
        for (Page article : articles) {
            for (Term term : termsOf(article)) {
                // Of a tag's spellings, the choice must not depend on which page is the newest.
                terms.merge(term.url(), term, (a, b) -> a.name().compareTo(b.name()) <= 0 ? a : b);
                membersOf(term.url()).add(article);
            }
            OffsetDateTime date = article.date();
            if (date != null) {
                months.computeIfAbsent(date.getYear() * 12 + date.getMonthValue() - 1, unused -> new ArrayList<>())
                        .add(article);
            }
        }
        for (String taxonomy : taxonomies) {
            addTaxonomy(taxonomy, terms.values());
        }
        add(Page.Kind.ARCHIVE, Urls.ARCHIVE, "");
        months.forEach((month, posts) -> {
            Page page = add(Page.Kind.ARCHIVE, Urls.month(month / 12, month % 12 + 1), "");
            members.put(page.key(), posts);
            membersOf(Urls.ARCHIVE).add(page);
        });
    }

    Collection<Page> pages() {
        return pages.values();
    }

    /** The articles of a term or a month, the terms of a taxonomy, or the months of the archive. */
    List<Page> members(String key) {
        return members.getOrDefault(key, List.of());
    }

    /** The taxonomies that have any terms. */
    List<Page> inUse() {
        List<Page> used = new ArrayList<>();
        for (String taxonomy : taxonomies) {
            if (!members(Urls.taxonomy(taxonomy)).isEmpty()) {
                used.add(requireNonNull(pages.get(Urls.taxonomy(taxonomy))));
            }
        }
        return used;
    }

    /** A page's terms in the order typed, each once. */
    List<Term> termsOf(Page page) {
        Header header = page.header();
        if (header == null || header.terms().isEmpty() || !page.isArticle()) {
            return List.of();
        }
        Map<String, Term> terms = new LinkedHashMap<>();
        for (String taxonomy : taxonomies) {
            for (String name : header.terms().getOrDefault(taxonomy, List.of())) {
                Term term = spellings
                        .computeIfAbsent(taxonomy, unused -> new ConcurrentHashMap<>())
                        .computeIfAbsent(name, unused -> new Term(taxonomy, name, Urls.term(taxonomy, name)));
                terms.putIfAbsent(term.url(), term);
            }
        }
        return List.copyOf(terms.values());
    }

    private void addTaxonomy(String taxonomy, Collection<Term> terms) {
        List<Page> own = new ArrayList<>();
        for (Term term : terms) {
            if (term.taxonomy().equals(taxonomy)) {
                own.add(add(Page.Kind.TAG, term.url(), term.name()));
            }
        }
        own.sort(Page.BY_TITLE);
        if (!own.isEmpty() || taxonomy.equals(Catalog.TAGS)) {
            members.put(add(Page.Kind.TAGS, Urls.taxonomy(taxonomy), taxonomy).key(), own);
        }
    }

    private Page add(Page.Kind kind, String url, String title) {
        Page page = Page.generated(kind, url, title, language);
        pages.put(page.key(), page);
        return page;
    }

    private List<Page> membersOf(String key) {
        return members.computeIfAbsent(key, unused -> new ArrayList<>());
    }
}
