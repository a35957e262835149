package sheaf.site;

/** Orders names as people do: ignoring case and accents, and with "Part 2" before "Part 10". */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digitsA = digits(a, i);
            int digitsB = digits(b, j);
            int order = digitsA > 0 && digitsB > 0 && digitsA != digitsB
                    ? digitsA - digitsB
                    : letter(a.charAt(i)) - letter(b.charAt(j));
            if (order != 0) {
                return order;
            }
            i++;
            j++;
        }
        return (a.length() - i) - (b.length() - j);
    }

    private static int digits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }

    private static char letter(char c) {
        boolean accentedLatin = c >= 0xC0 && c < 0x250;
        return Character.toLowerCase(
                accentedLatin
                        ? java.text.Normalizer.normalize(String.valueOf(c), java.text.Normalizer.Form.NFD)
                                .charAt(0)
                        : c);
    }
}
