package sheaf.render.fact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What one output has read of settings, templates and the like. Their answers are the same throughout a build, so each
 * such fact is asked and digested once, in a {@link Table}, and an output notes only which of them it read.
 */
final class CommonReads {
    /** A fact with its answer and that answer's digest. The number is its index among this build's common facts. */
    private record Known(int number, Fact fact, @Nullable Object answer, long digest) {}

    /** The facts that any output of one build has read. Any thread may use it. */
    static final class Table {
        private final Map<Fact, Known> facts = new ConcurrentHashMap<>();
        private final Map<BitSet, Long> traceIds = new ConcurrentHashMap<>();
        private final AtomicInteger count = new AtomicInteger();
    }

    private final Table table;
    private final BitSet numbers = new BitSet();
    private final List<Known> read = new ArrayList<>();

    CommonReads(Table table) {
        this.table = table;
    }

    @SuppressWarnings("unchecked") // The answer came from this same question.
    <T> @Nullable T find(Snapshot site, Question<T> question, String subject, String detail) {
        var fact = new Fact(question, subject, detail);
        Known known = table.facts.get(fact);
        if (known == null) {
            T answer = question.answerer().answer(site, subject, detail);
            known = table.facts.computeIfAbsent(
                    fact, unused -> new Known(table.count.getAndIncrement(), fact, answer, question.digest(answer)));
        }
        if (!numbers.get(known.number)) {
            numbers.set(known.number);
            read.add(known);
        }
        return (T) known.answer;
    }

    /** Ends the reading, and gives the id of the shared trace that holds it. */
    long intern(SharedTraces traces) {
        return table.traceIds.computeIfAbsent(numbers, unused -> {
            Trace trace = Trace.empty();
            read.forEach(known -> trace.reads().add(known.fact, known.digest));
            return traces.intern(trace, 0);
        });
    }
}
