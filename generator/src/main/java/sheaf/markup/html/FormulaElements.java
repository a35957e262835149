package sheaf.markup.html;

import static sheaf.markup.html.FragmentBuilder.attribute;

import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.markup.fragment.Tokens;
import sheaf.markup.source.Formula;
import sheaf.markup.source.MarkupSource;
import sheaf.markup.source.Typesetter;

/** Writes formulas. Typeset or not, the plain text of one is its TeX, so search and heading ids do not depend on that. */
public final class FormulaElements {
    private FormulaElements() {}

    public static void write(Formula formula, Position position, MarkupSource source, HtmlWriter html) {
        Typesetter.Result result = source.typesetter().typeset(formula);
        String start = result instanceof Typesetter.Deferred ? Formula.IN_TEX : Formula.IN_MATHML;
        String attributes = " " + start + (formula.display() ? "\"display\"" : "\"inline\"");
        if (result instanceof Typesetter.Fault fault) {
            attributes += attribute("title", fault.message());
            report(fault.message(), position, source);
        } else if (result instanceof Typesetter.Deferred && !hasPairedBraces(formula.tex())) {
            report("its braces do not pair up", position, source);
        }
        OpenElement element = html.open("span", attributes);
        if (result instanceof Typesetter.MathMl typeset) {
            html.open(
                    "math",
                    attribute("xmlns", "http://www.w3.org/1998/Math/MathML")
                            + (formula.display() ? attribute("display", "block") : ""));
            html.open("semantics");
            html.tagPart(typeset.markup());
            html.endTag(Tokens.Kind.EMPTY, "mrow");
            html.open("annotation", attribute("encoding", "application/x-tex"));
        }
        html.text(formula.tex());
        html.close(element);
    }

    /** Says that the mark which would start a formula is shown as text. */
    public static void reportUnclosed(String closer, Position position, MarkupSource source) {
        source.report(Diagnostic.notice(
                position,
                "this formula is not closed, so it is shown as text",
                "End it with " + closer + " before the next blank line."));
    }

    private static void report(String fault, Position position, MarkupSource source) {
        source.report(Diagnostic.notice(
                position,
                "this formula cannot be typeset: " + fault,
                "Correct its TeX. If it is no formula, write \\$ for each dollar sign."));
    }

    /** This finds the commonest fault without the cost of loading KaTeX. */
    private static boolean hasPairedBraces(String tex) {
        int depth = 0;
        int i = 0;
        while (i < tex.length() && depth >= 0) {
            switch (tex.charAt(i++)) {
                case '\\' -> i++;
                case '%' -> i = tex.indexOf('\n', i) < 0 ? tex.length() : tex.indexOf('\n', i);
                case '{' -> depth++;
                case '}' -> depth--;
                default -> {}
            }
        }
        return depth == 0 || tex.contains("\\verb");
    }
}
