package sheaf.markup.bbcode;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Masks the email addresses in BBCode, also those that tags divide, since a reader sees them whole. */
final class EmailAddresses {
    private static final String MASK = "…@…";
    private static final String NAME = "[\\p{L}\\p{M}\\p{N}._%+'’\\-]";
    private static final String LABEL = "\\p{L}\\p{M}\\p{N}\\-";

    /** An apostrophe before the name opens a quotation. The group is the address. */
    private static final Pattern ADDRESS = Pattern.compile(
            "(?<!" + NAME + ")['’]*+(" + NAME + "++@[" + LABEL + "]++\\.[" + LABEL + ".]*[\\p{L}\\p{M}])");

    /** Names such as {@code icon@2x.png}. None of these endings is a top-level domain. */
    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(?:png|jpe?g|gif|webp|avif|svg|ico|pdf|css|js)");

    /** Any tag but those of blocks, which divide words. */
    private static final Pattern INLINE_TAG =
            Pattern.compile("(?i)\\[/?+(?!(?:quote|code|list|ul|ol|li)\\b)[a-z]++(?:=[^\\[\\]]*+)?]");

    private EmailAddresses() {}

    static String masked(String text) {
        if (text.indexOf('@') < 0) {
            return text;
        }
        var tags = new BitSet();
        INLINE_TAG.matcher(text).results().forEach(tag -> tags.set(tag.start(), tag.end()));
        // The second pass finds the addresses within tags, as in [url=mailto:...].
        return maskedAround(maskedAround(text, tags), new BitSet());
    }

    /** Reads the text as if the skipped characters were not there, and leaves those in place. */
    private static String maskedAround(String text, BitSet skipped) {
        int[] offsets =
                IntStream.range(0, text.length()).filter(i -> !skipped.get(i)).toArray();
        var visible = new StringBuilder();
        for (int offset : offsets) {
            visible.append(text.charAt(offset));
        }
        var out = new StringBuilder();
        int copied = 0;
        for (Matcher address = ADDRESS.matcher(visible); address.find(); ) {
            if (!FILE_NAME.matcher(address.group(1)).matches()) {
                int start = offsets[address.start(1)];
                out.append(text, copied, start).append(MASK);
                copied = offsets[address.end(1) - 1] + 1;
                IntStream.range(start, copied).filter(skipped::get).forEach(i -> out.append(text.charAt(i)));
            }
        }
        return out.append(text, copied, text.length()).toString();
    }
}
