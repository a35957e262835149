package sheaf.store;

import java.util.List;
import java.util.Set;
import sheaf.diagnostic.Diagnostic;

/**
 * What a build must know of each output file to tell whether it is still good.
 *
 * @param recipe a digest of all that its bytes depend on, besides the facts that it read
 * @param digest of its bytes
 * @param stamp what the file system said of it once it was in place
 * @param inputs the ids of the inputs that could change a fact that it read
 * @param parts the ids of the shared traces that hold the rest of its facts
 * @param shown the sections that it shows
 * @param needs the other files that it needs
 * @param warnings those that rendering it gave, to be given again while it is not rendered
 */
@SuppressWarnings("ArrayRecordComponent") // Tens of thousands are searched on each build, and none is compared.
public record OutputRecord(
        String path,
        long recipe,
        long digest,
        long stamp,
        long[] inputs,
        long[] parts,
        Set<ShownSection> shown,
        Set<Need> needs,
        List<Diagnostic> warnings) {
    public OutputRecord withStamp(long newStamp) {
        return new OutputRecord(path, recipe, digest, newStamp, inputs, parts, shown, needs, warnings);
    }
}
