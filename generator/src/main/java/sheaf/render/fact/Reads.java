package sheaf.render.fact;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Unpacker;
import sheaf.text.Digest;

/** Facts in the order in which they were first read, each with the digest of its answer. */
public final class Reads {
    private final Map<Fact, Long> answers = new LinkedHashMap<>(128);

    public static Reads unpack(Unpacker in) {
        var reads = new Reads();
        List<String> texts = in.texts();
        List<Question<?>> questions = Questions.all();
        for (int i = in.length(); i > 0; i--) {
            reads.answers.put(new Fact(in.choice(questions), in.choice(texts), in.choice(texts)), in.number());
        }
        return reads;
    }

    public Set<Fact> facts() {
        return Collections.unmodifiableSet(answers.keySet());
    }

    /**
     * The first fact whose answer has changed, or null. The facts after it are not asked, since rendering might no
     * longer reach them.
     *
     * @param changed the inputs that may have changed since the facts were read
     */
    public @Nullable Fact firstStale(Snapshot site, Set<Long> changed) {
        for (Map.Entry<Fact, Long> read : answers.entrySet()) {
            Fact fact = read.getKey();
            boolean doubtful = fact.question().input() == Input.SHARED || changed.contains(fact.input());
            if (doubtful && fact.ask(site) != read.getValue()) {
                return fact;
            }
        }
        return null;
    }

    /** Notes a fact. Its answer is digested only the first time. */
    <T> void add(Question<T> question, String subject, String detail, @Nullable T answer) {
        var fact = new Fact(question, subject, detail);
        if (!answers.containsKey(fact)) {
            answers.put(fact, question.digest(answer));
        }
    }

    void add(Fact fact, long digest) {
        answers.putIfAbsent(fact, digest);
    }

    void addAll(Reads other) {
        answers.putAll(other.answers);
    }

    /** The ids of the inputs that could change any of the answers. */
    Set<Long> inputs() {
        Set<Long> inputs = new LinkedHashSet<>();
        Fact last = null;
        for (Fact fact : answers.keySet()) {
            // Neighbouring facts mostly share an input, so its id is computed only where it changes.
            Input input = fact.question().input();
            if (last == null
                    || input != last.question().input()
                    || (input == Input.SOURCE && !fact.subject().equals(last.subject()))) {
                inputs.add(fact.input());
            }
            last = fact;
        }
        return inputs;
    }

    /** Each subject and detail is written once, since most come several times. */
    Packer pack(Packer out) {
        Map<String, Integer> texts = new LinkedHashMap<>();
        for (Fact fact : answers.keySet()) {
            texts.putIfAbsent(fact.subject(), texts.size());
            texts.putIfAbsent(fact.detail(), texts.size());
        }
        out.texts(texts.keySet()).count(answers.size());
        answers.forEach((fact, answer) -> out.count(fact.question().id())
                .count(requireNonNull(texts.get(fact.subject())))
                .count(requireNonNull(texts.get(fact.detail())))
                .number(answer));
        return out;
    }

    /** The same for the same facts and answers, in whatever order they were read. */
    long digest() {
        long digest = 0;
        for (Map.Entry<Fact, Long> read : answers.entrySet()) {
            Fact fact = read.getKey();
            digest += Digest.mix(Digest.mix(read.getValue() + fact.question().id(), fact.subject()), fact.detail());
        }
        return digest;
    }
}
