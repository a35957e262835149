package sheaf.template.tag;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.SiteException;
import sheaf.expression.Expression;
import sheaf.expression.Values;
import sheaf.template.runtime.ErrorTrace;
import sheaf.template.runtime.Rendering;
import sheaf.template.runtime.Template;
import sheaf.template.runtime.TemplateBody;
import sheaf.template.runtime.TemplateNode;
import sheaf.template.runtime.TemplateOrigin;
import sheaf.template.runtime.TranslatableText;
import sheaf.template.syntax.TagReader;
import sheaf.template.syntax.TemplateParser;
import sheaf.text.Digest;

/** The tag {@code trans}. A translation is compiled as a piece of the template, when it is first needed. */
final class TransTag implements TemplateNode {
    /** More than any language has plural forms, so only edits of a catalog can fill it. */
    private static final int MAX_KEPT = 16;

    private final TemplateOrigin origin;
    private final TranslatableText message;
    private final @Nullable Expression number;
    private final TemplateBody singular;
    private final TemplateBody plural;
    private final Map<String, Template> translations = new ConcurrentHashMap<>();

    private TransTag(
            TemplateOrigin origin,
            TranslatableText message,
            @Nullable Expression number,
            TemplateBody singular,
            TemplateBody plural) {
        this.origin = origin;
        this.message = message;
        this.number = number;
        this.singular = singular;
        this.plural = plural;
    }

    static TransTag parse(TagReader tag) {
        TagReader.Clauses clauses = tag.clauses("number", "context", "comment");
        Expression number = clauses.get("number");
        String context = constant(clauses.get("context"), tag);
        String comment = constant(clauses.get("comment"), tag);
        TemplateBody singular = tag.body("plural");
        String singularText = typedText(tag);
        TemplateBody plural = singular;
        String pluralText = null;
        if (tag.endedAt("plural")) {
            if (number == null) {
                throw tag.fault("this text has a plural, but no number", "Write {% trans number count %}.");
            }
            plural = tag.body();
            pluralText = typedText(tag);
        }
        var message = new TranslatableText(context, singularText, pluralText, comment, tag.position());
        // In a catalog, the empty text stands for the header.
        if (!singularText.isEmpty()) {
            tag.parser().declare(message);
        }
        return new TransTag(tag.parser().origin(), message, number, singular, plural);
    }

    private static @Nullable String constant(@Nullable Expression clause, TagReader tag) {
        return clause == null ? null : tag.constant(clause);
    }

    private static String typedText(TagReader tag) {
        return tag.source().strip().replace("\r\n", "\n");
    }

    @Override
    public void render(Rendering rendering) {
        long count = number == null || message.plural() == null ? 1 : rendering.count(number);
        TemplateBody typed = count == 1 ? singular : plural;
        String translation = message.singular().isEmpty()
                ? null
                : rendering.host.translate(message.context(), message.singular(), message.plural(), count);
        if (translation == null) {
            typed.render(rendering);
        } else {
            rendering.out.append(typed.leadingSpace());
            renderTranslation(translation, rendering);
            rendering.out.append(typed.trailingSpace());
        }
    }

    private void renderTranslation(String translation, Rendering rendering) {
        rendering.checkDepth();
        try {
            compile(translation).body().render(rendering);
        } catch (SiteException e) {
            // A line and column within the translation would point at nothing in the template.
            Diagnostic fault = e.diagnostic();
            if (!fault.position().path().equals(origin.displayPath())) {
                throw e;
            }
            var moved = new SiteException(fault.at(message.position()));
            throw ErrorTrace.add(
                    moved, "In the translation " + Values.describe(translation) + " of", message.position());
        }
    }

    private Template compile(String translation) {
        Template compiled = translations.get(translation);
        if (compiled == null) {
            long digest = Digest.mix(origin.identity(message.position()), translation);
            compiled = TemplateParser.parse(
                    new TemplateOrigin(origin.path(), origin.displayPath(), digest), translation, Tag.BY_WORD);
            if (translations.size() >= MAX_KEPT) {
                translations.clear();
            }
            translations.put(translation, compiled);
        }
        return compiled;
    }
}
