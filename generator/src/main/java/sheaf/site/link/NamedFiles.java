package sheaf.site.link;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.files.SitePaths;
import sheaf.site.Urls;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/**
 * Finds the attachments that a text names in anything like a link: also in a comment, a style rule, an absolute URL or
 * front matter that cannot be read. It errs towards finding one, since it is used to keep the files of hidden pages back.
 */
public final class NamedFiles {
    /** How far before its end the path of a file may start. */
    private static final int LONGEST_PATH = 300;

    private final String root;
    private final NameIndex names = new NameIndex();

    /** The last word of each attachment's name, which is mostly its extension. */
    private final Set<String> endings = new HashSet<>();

    /** The attachments are given by their paths among the sources, whose content lies in the root. */
    public NamedFiles(String root, Collection<String> attachments) {
        this.root = root;
        for (String source : attachments) {
            String path = source.substring(root.length());
            var target = new LinkTarget(LinkTarget.Kind.ATTACHMENT, source, "", "", List.of());
            names.addPath(path, path, target);
            names.add(NameIndex.Tier.PATH, Urls.attachment(path).substring(1), path, target);
            String name = Slugs.fold(path);
            endings.add(name.substring(startOfWord(name, name.length())));
        }
    }

    /** The attachments that the text of a page names. Of several with one name, the nearest to the page are meant. */
    public Set<String> in(String page, String text) {
        String folder = SitePaths.parent(page.substring(root.length()));
        Set<String> found = new HashSet<>();
        text.lines().forEach(line -> {
            String decoded = Percent.decode(line).replace("&amp;", "&").replace("\\", "");
            for (String spelling : decoded.equals(line) ? List.of(line) : List.of(line, decoded)) {
                search(Slugs.fold(spelling.stripTrailing()), folder, found);
            }
        });
        return found;
    }

    private void search(String line, String folder, Set<String> found) {
        for (int end = line.length(); end > 0; end--) {
            int start = startOfWord(line, end);
            // With no dot or slash before it, a word is prose even if a file has that name.
            if (start > 0
                    && start < end
                    && isSeparator(line.charAt(start - 1))
                    && endings.contains(line.substring(start, end))) {
                LinkTarget target = longestMatch(line, end, folder);
                if (target != null) {
                    found.add(target.key());
                    found.addAll(target.rivals());
                }
            }
            end = start;
        }
    }

    private @Nullable LinkTarget longestMatch(String line, int end, String folder) {
        for (int start = Math.max(0, end - LONGEST_PATH); start < end; start++) {
            LinkTarget target = start == 0 || !isInWord(line.charAt(start - 1))
                    ? names.find(line.substring(start, end), folder)
                    : null;
            if (target != null) {
                return isLikeLink(line, start, end) ? target : null;
            }
        }
        return null;
    }

    /** Whether a name stands in brackets, quotes or a URL, or is all the value of its line, and so is not a word of prose. */
    private static boolean isLikeLink(String line, int start, int end) {
        String before = line.substring(Math.max(0, start - LONGEST_PATH), start).stripTrailing();
        boolean endsLine = end == line.length() || line.charAt(end) == '|';
        return line.charAt(start) == '/'
                || (!before.isEmpty() && "([]<\"'=/|".indexOf(before.charAt(before.length() - 1)) >= 0)
                || before.endsWith("]:")
                || (endsLine && (before.isEmpty() || before.endsWith(":") || before.endsWith("-")));
    }

    private static int startOfWord(String text, int end) {
        int start = end;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Scripts that have no spaces set a file's name right against the words around it. */
    private static boolean isInWord(char c) {
        return c < 0x250 && Character.isLetterOrDigit(c);
    }

    private static boolean isSeparator(char c) {
        return c == '.' || c == '/';
    }
}
