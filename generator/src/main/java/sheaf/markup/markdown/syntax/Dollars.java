package sheaf.markup.markdown.syntax;

import java.util.BitSet;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;
import sheaf.markup.source.Formula;

/**
 * Tells formulas from prices, by Pandoc's rule: a single dollar sign opens a formula if no space follows it, and the next
 * one closes that if no space precedes it and no digit follows.
 */
final class Dollars {
    private Dollars() {}

    /** Reads the formula that starts at a dollar sign. If none does, it reads only the run of dollar signs. */
    static @Nullable Formula read(Scanner scanner) {
        int signs = scanner.matchMultiple('$');
        Position start = scanner.position();
        Formula formula = signs == 1 ? inline(scanner) : signs == 2 ? display(scanner) : null;
        if (formula == null) {
            scanner.setPosition(start);
        }
        return formula;
    }

    /** The offsets in a table's row that are within formulas. */
    static BitSet inRow(String row) {
        var offsets = new BitSet();
        Scanner scanner = Scanner.of(SourceLines.of(SourceLine.of(row, null)));
        int at = 0;
        while (row.indexOf('$', at) >= 0) {
            Position start = scanner.position();
            boolean afterNumber = Character.isDigit(scanner.peekPreviousCodePoint());
            Formula formula = null;
            if (scanner.peek() == '$' && !afterNumber) {
                formula = read(scanner);
            } else if (scanner.matchMultiple('`') > 0) {
                // Dollar signs in a code span are code.
                scanner.find('`');
                scanner.matchMultiple('`');
            } else {
                skipCharacter(scanner);
            }
            int end = at
                    + scanner.getSource(start, scanner.position()).getContent().length();
            // In "| $5 | 6$ |" the bar divides two prices.
            if (formula != null
                    && !(Character.isDigit(formula.tex().charAt(0))
                            && formula.tex().contains(" | "))) {
                offsets.set(at, end);
            }
            at = end;
        }
        return offsets;
    }

    private static @Nullable Formula inline(Scanner scanner) {
        String tex = upToSign(scanner);
        if (tex.isEmpty() || !scanner.next('$') || !tex.strip().equals(tex) || Character.isDigit(scanner.peek())) {
            return null;
        }
        boolean shellVariables = (tex.endsWith("/") || tex.endsWith(":")) && Character.isLetter(scanner.peek());
        return shellVariables ? null : new Formula(tex, false);
    }

    private static @Nullable Formula display(Scanner scanner) {
        var tex = new StringBuilder(upToSign(scanner));
        int signs = scanner.matchMultiple('$');
        while (signs == 1) {
            tex.append('$').append(upToSign(scanner));
            signs = scanner.matchMultiple('$');
        }
        return signs == 2 && !tex.toString().isBlank()
                ? new Formula(tex.toString().strip(), true)
                : null;
    }

    /** Reads up to a dollar sign that is not escaped. A backtick stops it too, so no formula ends within a code span. */
    private static String upToSign(Scanner scanner) {
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$' && scanner.peek() != '`') {
            skipCharacter(scanner);
        }
        return scanner.getSource(start, scanner.position()).getContent();
    }

    /** A backslash counts as one with the character that it escapes. */
    private static void skipCharacter(Scanner scanner) {
        scanner.next('\\');
        if (scanner.hasNext()) {
            scanner.next();
        }
    }
}
