package sheaf.pipeline.job;

import sheaf.files.SourceFile;
import sheaf.text.Digest;

/** The contents of a file that a job has made. */
public sealed interface Product {
    long digest();

    /** Contents that are in memory. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Bytes(byte[] bytes) implements Product {
        @Override
        public long digest() {
            return Digest.of(bytes);
        }
    }

    /** The contents of a source file, which are streamed since it may be large. */
    record CopyOf(SourceFile file, long digest) implements Product {}
}
