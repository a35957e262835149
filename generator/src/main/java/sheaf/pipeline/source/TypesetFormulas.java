package sheaf.pipeline.source;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sheaf.markup.formula.Katex;
import sheaf.markup.source.Formula;
import sheaf.markup.source.MarkupOptions;
import sheaf.markup.source.Typesetter;
import sheaf.store.Store;

/** Typesets each formula once, and keeps the result in the store. So an edit costs only the formulas that it changes. */
public final class TypesetFormulas {
    private final Store store;
    private final Katex katex = new Katex();
    private final Map<Formula, Typesetter.Result> unsaved = new ConcurrentHashMap<>();
    private @Nullable Map<Formula, Typesetter.Result> stored;
    private boolean warm;

    TypesetFormulas(Store store) {
        this.store = store;
    }

    /** The typesetter that a site's options ask for. Only the thread that owns the store may ask, but any may use it. */
    public Typesetter typesetter(MarkupOptions options) {
        if (options.formulas() != MarkupOptions.Formulas.BUILD) {
            return Typesetter.NONE;
        }
        if (stored == null) {
            stored = store.formulas().all();
        }
        Map<Formula, Typesetter.Result> known = stored;
        return formula -> {
            Typesetter.Result result = known.get(formula);
            return result != null ? result : unsaved.computeIfAbsent(formula, katex::typeset);
        };
    }

    /** Loads KaTeX in the background if the site will need it, so that a preview's first edit does not wait for that. */
    public void warmUp(MarkupOptions options) {
        if (options.formulas() == MarkupOptions.Formulas.BUILD && !warm) {
            warm = true;
            var thread =
                    new Thread(() -> katex.typeset(new Formula("\\sum_{n=1}^\\infty \\frac{x^n}{n!}", true)), "katex");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Adds the new results to the store's next commit. No page may be in parsing. */
    void save() {
        if (stored != null && !unsaved.isEmpty()) {
            store.formulas().putAll(unsaved);
            stored.putAll(unsaved);
            unsaved.clear();
        }
    }
}
