package sheaf.markup.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.fragment.Gap;
import sheaf.markup.fragment.PlacedGap;
import sheaf.markup.fragment.SentenceEnds;
import sheaf.markup.source.Chars;

/** Gives each link the sentence around it, which a backlink shows. */
final class Sentences {
    /** How far a sentence may run on each side of its link. */
    private static final int REACH = 160;

    private Sentences() {}

    /** The fragment's gaps, with a context on the links that lead a reader to another page. */
    static List<PlacedGap> addTo(Fragment fragment, BitSet blockEnds) {
        List<PlacedGap> gaps = new ArrayList<>(fragment.gaps());
        int first = 0;
        while (first < gaps.size()) {
            int offset = gaps.get(first).start();
            int end = blockEnds.nextSetBit(offset + 1);
            int last = end < 0 ? gaps.size() : fragment.firstGapFrom(end);
            int start = Math.max(0, blockEnds.previousSetBit(offset));
            addTo(
                    gaps.subList(first, last),
                    fragment,
                    start,
                    end < 0 ? fragment.html().length() : end);
            first = last;
        }
        return List.copyOf(gaps);
    }

    /** Replaces the gaps, which are all those in a range of the fragment. */
    private static void addTo(List<PlacedGap> gaps, Fragment fragment, int start, int end) {
        int[] places = new int[gaps.size()];
        String text = null;
        for (int i = 0; i < places.length; i++) {
            if (gaps.get(i).gap() instanceof Gap.Link link && leadsAway(link)) {
                text = text == null ? fragment.text(start, end, places) : text;
                gaps.set(i, gaps.get(i).withContext(context(link, text, Math.min(places[i], text.length()))));
            }
        }
    }

    private static boolean leadsAway(Gap.Link link) {
        boolean followed = link instanceof Gap.Attribute attribute
                ? attribute.name().equals("href")
                : link.isByName() || link instanceof Gap.Item;
        return followed && !link.target().startsWith("#");
    }

    private static String context(Gap.Link link, String text, int place) {
        if (link instanceof Gap.Item item) {
            return item.label();
        }
        // An embedded page stands in a block of its own, and the text at its place is the next block's.
        if (link instanceof Gap.Embed && !Wikilink.isMedia(link.target())) {
            return "";
        }
        return around(
                text,
                place,
                link instanceof Gap.Wikilink wikilink ? wikilink.label().length() : 0);
    }

    private static String around(String text, int place, int labelLength) {
        int start = place;
        while (start > 0 && place - start < REACH && !SentenceEnds.isAt(text, start - 1)) {
            start--;
        }
        int labelEnd = Math.min(text.length(), place + Math.min(labelLength, REACH));
        int end = labelEnd;
        while (end < text.length() && end - labelEnd < REACH && !SentenceEnds.isAt(text, end)) {
            end++;
        }
        boolean cutBefore = start > 0 && !SentenceEnds.isAt(text, start - 1);
        boolean cutAfter = end < text.length() && !SentenceEnds.isAt(text, end);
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
}
