package sheaf.render.fact;

/**
 * Digests one type of answer. Two answers with the same digest must look the same to every template, or a page that
 * showed the first is not rendered again for the second.
 */
public interface Digester<T> {
    long digest(T answer);
}
