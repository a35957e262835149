package sheaf.markup.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Link;
import sheaf.markup.fragment.PlainText;
import sheaf.markup.source.Chars;

/** Gives each link the sentence around it, which a backlink shows. */
public final class Sentences {
    /** How far a sentence may run on each side of its link. */
    private static final int REACH = 160;

    private static final String CLOSERS = "\"')]’”»";

    private Sentences() {}

    /** The fragment's links, with a context on those that lead a reader to another page. */
    static List<Link> addTo(Fragment fragment, BitSet blockEnds) {
        List<Link> links = new ArrayList<>(fragment.links());
        int first = 0;
        while (first < links.size()) {
            int offset = links.get(first).offset();
            int end = blockEnds.nextSetBit(offset + 1);
            int last = end < 0 ? links.size() : fragment.firstLinkFrom(end);
            int start = Math.max(0, blockEnds.previousSetBit(offset));
            addTo(
                    links.subList(first, last),
                    fragment,
                    start,
                    end < 0 ? fragment.html().length() : end);
            first = last;
        }
        return List.copyOf(links);
    }

    /** Replaces the links, which are all those in a range of the fragment. */
    private static void addTo(List<Link> links, Fragment fragment, int start, int end) {
        int[] places = new int[links.size()];
        String text = null;
        for (int i = 0; i < places.length; i++) {
            Link link = links.get(i);
            if (leadsAway(link)) {
                text = text == null ? PlainText.locating(fragment, start, end, places) : text;
                links.set(i, link.at(link.offset(), context(link, text, Math.min(places[i], text.length()))));
            }
        }
    }

    private static boolean leadsAway(Link link) {
        return !link.target().startsWith("#")
                && switch (link.kind()) {
                    case WIKILINK, EMBED, ITEM -> true;
                    case ATTRIBUTE -> link.label().equals("href");
                    case IMAGE, URL -> false;
                };
    }

    private static String context(Link link, String text, int place) {
        return switch (link.kind()) {
            case ITEM -> link.label();
            // An embedded page stands in a block of its own, and the text at its place is the next block's.
            case EMBED -> Wikilink.isMedia(link.target()) ? around(text, place, 0) : "";
            case WIKILINK -> around(text, place, link.label().length());
            case ATTRIBUTE, IMAGE, URL -> around(text, place, 0);
        };
    }

    private static String around(String text, int place, int labelLength) {
        int start = place;
        while (start > 0 && place - start < REACH && !isBoundary(text, start - 1)) {
            start--;
        }
        int labelEnd = Math.min(text.length(), place + Math.min(labelLength, REACH));
        int end = labelEnd;
        while (end < text.length() && end - labelEnd < REACH && !isBoundary(text, end)) {
            end++;
        }
        boolean cutBefore = start > 0 && !isBoundary(text, start - 1);
        boolean cutAfter = end < text.length() && !isBoundary(text, end);
        end += !cutAfter && Chars.at(text, end) > ' ' ? 1 : 0;
        String sentence = text.substring(
                cutBefore ? nearestBreak(text, start, place) : start,
                cutAfter ? nearestBreak(text, end, labelEnd) : end);
        return (cutBefore ? "…" : "") + sentence.strip() + (cutAfter ? "…" : "");
    }

    /** The first space on the way from one index to another, or failing that a place between two characters. */
    private static int nearestBreak(String text, int from, int to) {
        for (int i = from; i != to; i += from < to ? 1 : -1) {
            if (text.charAt(i) == ' ') {
                return i;
            }
        }
        return Character.isLowSurrogate(text.charAt(from)) ? from + 1 : from;
    }

    /** Whether the index is at the space after a sentence, or at the stop itself in a script that has no spaces. */
    public static boolean isBoundary(String text, int index) {
        char c = text.charAt(index);
        if (c != ' ') {
            return c == '\n' || c == '。' || c == '！' || c == '？';
        }
        int last = index > 1 && CLOSERS.indexOf(text.charAt(index - 1)) >= 0 ? index - 2 : index - 1;
        char stop = Chars.at(text, last);
        boolean abbreviation = Chars.at(text, last - 2) == '.' && Character.isLetter(text.charAt(last - 1));
        return (stop == '.' && !abbreviation) || stop == '!' || stop == '?';
    }
}
