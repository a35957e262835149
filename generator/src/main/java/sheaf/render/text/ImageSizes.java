package sheaf.render.text;

import org.jspecify.annotations.Nullable;
import sheaf.image.Size;
import sheaf.markup.fragment.Gap;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.link.LinkTarget;

/** Gives the images in a page's text their sizes. */
record ImageSizes(Recorder site) {
    /** The source file that a link leads to, be it an attachment or a static file; else null. */
    @Nullable
    String source(LinkTarget target) {
        return switch (target.kind()) {
            case ATTACHMENT -> target.key();
            case ELSEWHERE ->
                target.url().isEmpty()
                        ? null
                        : site.find(Questions.COPIED, target.url().substring(1));
            default -> null;
        };
    }

    /** The image's own size, or its shape fitted to the side that is not 0. Null if it has none. */
    @Nullable
    Size fitted(LinkTarget target, int width, int height) {
        String source = source(target);
        Size size = source == null ? null : site.find(Questions.IMAGE_SIZE, source);
        if (size == null) {
            return null;
        }
        return width > 0 ? size.atWidth(width) : height > 0 ? size.atHeight(height) : size;
    }

    /** Appends the attributes that the author has left to be added. */
    void complete(LinkTarget target, Gap.Image gap, StringBuilder out) {
        Size size = gap.addsSize() ? fitted(target, gap.width(), gap.height()) : null;
        if (size != null && gap.width() == 0) {
            out.append(" width=\"").append(size.width()).append('"');
        }
        if (size != null && gap.height() == 0) {
            out.append(" height=\"").append(size.height()).append('"');
        }
        if (gap.lazy()) {
            out.append(" loading=\"lazy\"");
        }
    }
}
