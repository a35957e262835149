package sheaf.data.date;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import sheaf.text.Slugs;

/** The names of the months, in English and in other languages whose names do not contradict each other. */
final class MonthNames {
    private static final List<String> LANGUAGES =
            List.of("de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "ru", "uk", "tr", "id");

    private MonthNames() {}

    /** The month, from 1, whose name is or starts with the word; -1 if there is none, or more than one. */
    static int number(String word) {
        String start = Slugs.fold(word);
        for (Month month : Month.values()) {
            if (Slugs.fold(month.name()).startsWith(start)) {
                return month.getValue();
            }
        }
        // Locale data is slow to load, so English never waits for it.
        for (String language : LANGUAGES) {
            List<Month> months = Arrays.stream(Month.values())
                    .filter(month -> isNamed(month, start, Locale.forLanguageTag(language)))
                    .toList();
            if (months.size() == 1) {
                return months.get(0).getValue();
            }
        }
        return -1;
    }

    static String english(int month) {
        String name = Month.of(month).name();
        return name.charAt(0) + Slugs.fold(name.substring(1));
    }

    private static boolean isNamed(Month month, String start, Locale locale) {
        return Slugs.fold(month.getDisplayName(TextStyle.FULL, locale)).startsWith(start)
                || Slugs.fold(month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                        .startsWith(start);
    }
}
