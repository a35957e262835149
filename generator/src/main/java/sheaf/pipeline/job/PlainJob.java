package sheaf.pipeline.job;

import java.util.function.Supplier;
import sheaf.render.fact.Recorder;

/** A job that reads nothing through its recorder, so that its recipe alone tells whether its file is up to date. */
public record PlainJob(String path, long recipe, String reason, Supplier<byte[]> contents) implements Job {
    @Override
    public Product make(Recorder recorder) {
        return new Product.Bytes(contents.get());
    }

    @Override
    public String reason(String cause) {
        return reason;
    }
}
