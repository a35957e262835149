package sheaf.text;

/**
 * A few characters to look for in long texts. A test by ranges branches one way for letters and another for spaces, which
 * the processor guesses wrong at every word; a table does not.
 */
public final class AsciiSet {
    private static final int SIZE = 128;

    private final boolean[] members = new boolean[SIZE];

    public AsciiSet(String characters) {
        for (int i = 0; i < characters.length(); i++) {
            members[characters.charAt(i)] = true;
        }
    }

    public boolean contains(char c) {
        return c < SIZE && members[c];
    }
}
