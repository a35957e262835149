package sheaf.inspect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.diagnostic.Spelling;
import sheaf.markup.Hold;
import sheaf.pipeline.BuildState;
import sheaf.pipeline.source.SitePlan;
import sheaf.render.fact.Fact;
import sheaf.render.fact.Questions;
import sheaf.render.fact.Reads;
import sheaf.render.fact.SharedTraces;
import sheaf.render.fact.Trace;
import sheaf.site.Page;
import sheaf.site.Urls;
import sheaf.site.plan.Output;
import sheaf.site.resource.Resource;
import sheaf.site.settings.BaseUrl;
import sheaf.store.OutputRecord;
import sheaf.store.OutputRecords;
import sheaf.store.sql.Unpacker;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/**
 * What an output was made from when it was last made, and why that was.
 *
 * @param source the page's file; empty for an output that has none
 * @param templates the file that gave each template, in order of use
 * @param facts all else that it read, in words
 */
public record Explanation(String url, String source, String reason, List<String> templates, List<String> facts) {
    /** @throws SiteException if the last build made nothing at that URL */
    static Explanation of(String typed, SitePlan sitePlan, BuildState state) {
        Page ofFile = sitePlan.site().catalog().page(typed);
        Hold hold = sitePlan.files().documents().find(typed) == null
                ? null
                : sitePlan.content().rule().of(typed).hold();
        if (hold != null) {
            throw new SiteException(
                    Position.of(typed),
                    "this page is held back by " + hold.cause(),
                    hold.isLiftedForDrafts()
                            ? "See it with sheaf serve --drafts."
                            : hold == Hold.UNCLEAR
                                    ? "That is in this page, or in the one that stands for its folder. sheaf build names it."
                                    : "");
        }
        String path = path(
                ofFile == null ? typed : sitePlan.site().settings().base().link(ofFile.url()),
                sitePlan.site().settings().base(),
                state.outputs().keySet());
        OutputRecord record = requireNonNull(state.outputs().get(path));
        OutputRecords records = state.store().outputs();
        Set<Fact> facts =
                new LinkedHashSet<>(new SharedTraces(state.store().traces()).facts(Trace.boxed(record.parts())));
        byte[] packed = records.facts(path);
        if (packed.length > 0) {
            facts.addAll(Reads.unpack(new Unpacker(packed)).facts());
        }
        List<String> templates = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Fact fact : facts) {
            List<Resource> files = fact.question().equals(Questions.TEMPLATE)
                    ? sitePlan.site().resources().template(fact.subject())
                    : List.of();
            if (files.isEmpty()) {
                others.add(fact.describe());
            } else {
                templates.add(files.get(0).displayPath());
            }
        }
        Output output = sitePlan.plan().outputs().get(path);
        String source = output instanceof Output.Copy copy ? copy.source() : "";
        if (output instanceof Output.Rendered rendered) {
            source = requireNonNullElse(rendered.page().origin(), "");
        }
        return new Explanation(Urls.ofFile(path), source, records.reason(path), templates, others);
    }

    /** Takes the URL with or without its host, its base path and its last slash. */
    private static String path(String typed, BaseUrl base, Set<String> outputs) {
        String url = typed.replaceFirst("^https?://[^/]*", "").replaceFirst("[?#].*", "");
        url = "/" + Slugs.composed(Percent.decode(url)).replaceFirst("^/", "");
        String basePath = Percent.decode(base.path());
        String inner = (url + "/").startsWith(basePath) ? url.substring(basePath.length() - 1) : url;
        for (String candidate : List.of(inner + "/", url + "/", inner, url)) {
            if (!candidate.isEmpty() && outputs.contains(Urls.file(candidate))) {
                return Urls.file(candidate);
            }
        }
        List<String> urls = outputs.stream().map(Urls::ofFile).toList();
        throw new SiteException(
                Position.of(typed),
                "the last build made nothing at this URL",
                Spelling.suggest(
                        inner,
                        urls,
                        "Run sheaf build, with --drafts for a draft, and give a URL such as /blog/first-post/."));
    }
}
