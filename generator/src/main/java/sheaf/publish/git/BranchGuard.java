package sheaf.publish.git;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.files.SitePaths;
import sheaf.markup.parser.DocumentParser;

/**
 * Refuses to publish to a branch that holds sources. It goes by both files and history, since the branch may have
 * commits that the site's repository lacks, and that repository may be shallow or absent.
 *
 * @param others the files of the branch that Sheaf did not send and would not replace
 */
record BranchGuard(BranchTarget branch, SiteRepository site, Set<String> others) {
    void checkFiles() {
        for (String path : others) {
            // A branch of built pages often has a README of its own.
            boolean readme = path.toLowerCase(Locale.ROOT).startsWith("readme.");
            if (SitePaths.name(path).equals(Layout.SETTINGS)
                    || (DocumentParser.isPage(path) && !readme && site.siteHas(path))) {
                throw refusal(", such as " + path);
            }
        }
    }

    /**
     * For a branch that Sheaf has never published to. One that was forked from the sources passes once its pages are
     * gone, or it has a built home page.
     *
     * @param commits all of the branch's, newest first
     * @param hasHomePage whether it has {@code index.html} at its top
     */
    void checkHistory(List<String> commits, boolean hasHomePage) throws IOException {
        Set<String> sources = site.history();
        boolean related = commits.stream().anyMatch(sources::contains);
        if (sources.contains(commits.get(0))
                || (related && !hasHomePage && others.stream().anyMatch(DocumentParser::isPage))) {
            throw refusal(": it shares their history");
        }
    }

    private SiteException refusal(String evidence) {
        return new SiteException(
                Position.of(branch.shown()),
                "this branch holds a site's sources" + evidence,
                "Publish to a branch of its own, such as gh-pages.");
    }
}
