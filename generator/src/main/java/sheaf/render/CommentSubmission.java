package sheaf.render;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import sheaf.forms.SentForm;
import sheaf.logic.route.Reply;
import sheaf.render.context.Incoming;
import sheaf.render.context.PageRender;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.Snapshot;
import sheaf.render.page.Comments;
import sheaf.site.Page;
import sheaf.site.catalog.Catalog;
import sheaf.site.comment.Comment;
import sheaf.site.comment.Inbox;
import sheaf.site.comment.Owners;
import sheaf.site.plan.Output;
import sheaf.template.TemplateEngine;
import sheaf.text.Slugs;

/** The answering of a request that sends a comment. If that is refused, its page is shown with what was typed. */
record CommentSubmission(TemplateEngine engine, Recorder site, Incoming incoming, Inbox inbox) {
    private static final String WORDS = "comments/words.txt";
    private static final String THANKS = "#sheaf:comment-sent";

    private static final int FORBIDDEN = 403;
    private static final int UNPROCESSABLE = 422;
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int SERVER_ERROR = 500;
    private static final int UNAVAILABLE = 503;

    Reply answer(Snapshot snapshot) {
        Catalog catalog = snapshot.catalog();
        String url = Slugs.composed(incoming.url());
        // The page may have moved while the visitor typed.
        Page page = catalog.at(url) != null
                ? catalog.at(url)
                : new Owners(catalog, snapshot.settings()).redirectedFrom(url);
        if (page == null) {
            return notHere();
        }
        var output = new Output.Rendered("", Output.Form.PAGE, page.id(), 1);
        PageRender render = new Roots(engine, site, output, incoming).render();
        if (!new Comments(render).areTaken(page.key())) {
            return notHere();
        } else if (!incoming.request().csrfCheck()) {
            return new Reply.Refusal(FORBIDDEN, SentForm.NO_TOKEN);
        }
        SentForm form = render.logic().forms().receive(Comments.FORM, incoming.request());
        if (!form.isValid()) {
            return page(UNPROCESSABLE, render, output);
        }
        var comment = new Comment(
                form.text("name"), Instant.now().truncatedTo(ChronoUnit.SECONDS), page.url(), form.text("text"));
        Inbox.Outcome outcome = inbox.offer(catalog.content().relative(page.key()), comment);
        if (outcome == Inbox.Outcome.TAKEN) {
            return new Reply.Redirect(render.link(page.url()) + THANKS);
        }
        form.refuse(render.logic().render(WORDS, Map.of("word", outcome.name().toLowerCase(Locale.ROOT))));
        return page(status(outcome), render, output);
    }

    /** The same for every reason, so that it does not tell whether there is a page. */
    private Reply notHere() {
        String text = String.join("\n", incoming.request().posted().texts("text"));
        return new Reply.Refusal(
                FORBIDDEN,
                "No page at this address takes comments." + (text.isBlank() ? "" : " You wrote:\n\n" + text));
    }

    private static int status(Inbox.Outcome refusal) {
        return switch (refusal) {
            case TOO_SOON -> TOO_MANY_REQUESTS;
            case FULL -> UNAVAILABLE;
            case FAILED -> SERVER_ERROR;
            default -> UNPROCESSABLE;
        };
    }

    private static Reply page(int status, PageRender render, Output.Rendered output) {
        return new Reply.Page(status, render.template(SiteRenderer.pageTemplate(render, output)));
    }
}
