package sheaf.render.context;

/** How much one output has embedded so far, so that embeds cannot multiply without end. */
public final class EmbedTotals {
    private int pages;
    private int characters;

    /** Counts one more embedded page, and gives the new total. */
    public int addPage() {
        return ++pages;
    }

    public int characters() {
        return characters;
    }

    public void setCharacters(int total) {
        characters = total;
    }
}
