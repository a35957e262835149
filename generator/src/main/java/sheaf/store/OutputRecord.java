package sheaf.store;

import java.util.List;
import sheaf.diagnostic.Diagnostic;

/**
 * What a build must know of each output file to tell whether it is still good.
 *
 * @param recipe a digest of what the plan said the file should be
 * @param digest of its bytes
 * @param stamp what the file system said of it once it was in place
 * @param inputs digests of the names of all that could change what it read
 * @param parts the shared traces that belong to its own
 * @param warnings those that rendering it gave, to be given again while it is not rendered
 */
@SuppressWarnings("ArrayRecordComponent") // Tens of thousands are searched on each build, and none is compared.
public record OutputRecord(
        String path, long recipe, long digest, long stamp, long[] inputs, long[] parts, List<Diagnostic> warnings) {

    /** The record of a file that is made without reading the site through templates. */
    public static OutputRecord untraced(String path, long recipe, long digest) {
        return new OutputRecord(path, recipe, digest, 0, new long[0], new long[0], List.of());
    }

    public OutputRecord withStamp(long newStamp) {
        return new OutputRecord(path, recipe, digest, newStamp, inputs, parts, warnings);
    }
}
