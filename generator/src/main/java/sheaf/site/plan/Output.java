package sheaf.site.plan;

import sheaf.site.PageId;
import sheaf.text.Digest;

/** A file to be in the output folder. */
public sealed interface Output {
    /** Relative to the output folder. */
    String path();

    /** A source file, as it is. */
    record Copy(String path, String source) implements Output {}

    /**
     * What a template makes.
     *
     * @param page the page that it is, or is about
     * @param number which page of a list or which part of the sitemap it is, from 1
     */
    record Rendered(String path, Form form, PageId page, int number) implements Output {
        /** All that its bytes depend on, besides the facts that rendering it reads. */
        public long recipe() {
            return Digest.mix(Digest.mix(Digest.of(form.name()), page.key()), number);
        }
    }

    /** What a rendered file is. */
    enum Form {
        PAGE,
        /** The form that asks for a private page's passphrase. */
        LOCKED,
        REDIRECT,
        FEED,
        SITEMAP,
        SITEMAP_INDEX,
        ROBOTS;

        public boolean isHtml() {
            return this == PAGE || this == REDIRECT;
        }
    }
}
