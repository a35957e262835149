package sheaf.site.catalog;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sheaf.site.Page;
import sheaf.site.Term;

/**
 * Finds the pages that share most tags with a page. Only those near it in each tag's list count, which keeps the work
 * linear and keeps a new post from changing the pages of old ones.
 */
final class Related {
    private static final int WINDOW = 10;
    private static final int MOST = 10;

    private record Candidate(Page page, int shared, int distance) {}

    private Related() {}

    static List<Page> to(Page page, Groups groups) {
        List<Term> terms = groups.termsOf(page);
        Map<String, Candidate> candidates = new HashMap<>();
        for (Term term : terms) {
            List<Page> members = groups.members(term.url());
            int index = Collections.binarySearch(members, page, Page.LISTED);
            for (int i = Math.max(0, index - WINDOW); i <= index + WINDOW && i < members.size(); i++) {
                if (i != index) {
                    candidates.merge(
                            members.get(i).key(),
                            new Candidate(members.get(i), 1, Math.abs(i - index)),
                            (a, b) -> new Candidate(a.page, a.shared + 1, Math.min(a.distance, b.distance)));
                }
            }
        }
        return candidates.values().stream()
                .sorted(Comparator.comparingInt((Candidate candidate) -> -candidate.shared)
                        .thenComparingInt(Candidate::distance)
                        .thenComparing(Candidate::page, Page.LISTED))
                .limit(MOST)
                .map(Candidate::page)
                .toList();
    }
}
