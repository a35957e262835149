package sheaf.serve.edit.page;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import sheaf.data.source.Encoding;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.markup.Document;
import sheaf.pipeline.SiteSandbox;
import sheaf.render.fact.Snapshot;
import sheaf.rpc.Method;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.serve.edit.content.ContentFolder;
import sheaf.serve.edit.content.EditedSite;
import sheaf.serve.edit.content.Results;
import sheaf.serve.edit.screen.CreationLinks;
import sheaf.serve.edit.screen.Feature;
import sheaf.serve.edit.screen.Views;
import sheaf.store.document.Documents;

/** Rendering text that has not been saved. */
public record Previews(EditedSite site, ContentFolder folder) implements Feature {
    private static final Parameter<String> PATH = Parameter.optional(
            "path", ParameterType.STRING, "untitled.md", "Gives the format, and where links lead from.");

    @Override
    public List<Method> methods() {
        return List.of(new Method(
                "markup.render",
                "Renders a text as the page at a path would be. Nothing is written.",
                List.of(Pages.SOURCE, PATH),
                call -> site.withSandbox(sandbox -> render(
                        sandbox, folder.page(call.get(PATH)).source(), Encoding.plain(call.get(Pages.SOURCE))))));
    }

    private Object render(SiteSandbox sandbox, String source, String text) {
        Document document = sandbox.parser().parse(source, text);
        Documents documents = sandbox.site().documents().with(source, document);
        Snapshot supposed = sandbox.suppose(documents, false).seenFrom(source);
        if (supposed.catalog().page(source) == null) {
            supposed = sandbox.suppose(documents, true).seenFrom(source);
        }
        Set<Diagnostic> problems = new TreeSet<>(document.diagnostics());
        supposed.catalog().problems().stream()
                .filter(problem -> problem.position().path().equals(source))
                .forEach(problems::add);
        String html = null;
        if (supposed.catalog().page(source) != null) {
            try {
                html = sandbox.render(
                        Views.withTemplates(sandbox, supposed),
                        new CreationLinks(folder),
                        (renderer, recorder) -> renderer.renderAs(source, "editor/preview.html", recorder),
                        problems::add);
            } catch (SiteException e) {
                problems.add(e.diagnostic());
            }
        }
        return Results.of("html", html, "problems", Results.problems(problems));
    }
}
