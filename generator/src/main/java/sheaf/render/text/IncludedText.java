package sheaf.render.text;

import java.util.List;
import java.util.Map;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.SitePaths;
import sheaf.markup.fragment.Fragment;
import sheaf.markup.html.CodeListing;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Recorder;
import sheaf.site.include.Inclusion;
import sheaf.text.Casing;

/** Writes what an {@code include} shows, where the filler's text has one. */
record IncludedText(GapFiller filler) {
    void write(Position position, Map<String, String> arguments, StringBuilder out) {
        TextContext around = filler.textContext();
        if (around.manner() == TextContext.Manner.GENERATED) {
            // Such text may be a visitor's, who must not choose a file to read.
            site().warn(Diagnostic.warning(
                    Position.of(around.path()),
                    "markup that a template makes cannot include a file",
                    "Put the include in a page."));
            return;
        }
        Inclusion outer = around.included();
        List<Inclusion> known = outer != null ? outer.nested() : site().ask(Questions.INCLUDES, around.path());
        Inclusion inclusion = Inclusion.at(position, arguments, known);
        if (inclusion == null) {
            return;
        }
        // A summary has no lines; the page that it comes from gives the faults.
        if (position.line() > 0) {
            inclusion.faults().forEach(this::report);
        }
        Fragment markdown = inclusion.markdown();
        if (markdown != null) {
            // A page's links lead where they do on that page. Other Markdown has no place in the site but this one.
            boolean isPage = site().find(Questions.SECTION_NAMES, inclusion.file()) != null;
            String base = isPage ? inclusion.file() : around.path();
            markdown.write(
                    new GapFiller(filler.page(), new TextContext(base, around.manner(), around.embedding(), inclusion)),
                    out);
        } else if (!inclusion.file().isEmpty()) {
            out.append(new CodeListing(arguments, inclusion.position(), this::report)
                    .html(inclusion.text(), language(inclusion)));
        }
    }

    private static String language(Inclusion code) {
        String extension = SitePaths.extension(code.file());
        String usual = extension.isEmpty() ? Casing.lower(SitePaths.name(code.file())) : extension;
        return code.arguments().getOrDefault(Inclusion.LANGUAGE, usual);
    }

    private void report(Diagnostic fault) {
        if (fault.isError()) {
            throw new SiteException(fault);
        }
        site().warn(fault);
    }

    private Recorder site() {
        return filler.render().site();
    }
}
