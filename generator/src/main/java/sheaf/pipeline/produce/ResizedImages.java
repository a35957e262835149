package sheaf.pipeline.produce;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.image.Resizer;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.JobRunner;
import sheaf.pipeline.job.Producer;
import sheaf.pipeline.job.Product;
import sheaf.render.fact.Recorder;
import sheaf.render.fact.ResizedCopy;
import sheaf.site.Lazy;
import sheaf.site.plan.Output;
import sheaf.store.Need;
import sheaf.text.Digest;

/**
 * The smaller copies of images that pages show. Only an image that the plan publishes as it is can have any, so a copy
 * never shows what its original would not.
 */
final class ResizedImages implements Producer {
    private final BuildContext build;
    private final JobRunner runner;
    private final Lazy<Resizer> resizer = new Lazy<>(Resizer::new);

    ResizedImages(BuildContext build, JobRunner runner) {
        this.build = build;
        this.runner = runner;
    }

    @Override
    public List<Job> jobs() {
        Map<String, Original> originals = new HashMap<>();
        List<Job> jobs = new ArrayList<>();
        for (Need need : runner.needs(ResizedCopy.KIND)) {
            ResizedCopy copy = ResizedCopy.of(need);
            if (build.plan().outputs().get(copy.original()) instanceof Output.Copy published) {
                Original original =
                        originals.computeIfAbsent(copy.original(), unused -> new Original(published.source()));
                var job = new ResizeJob(original, copy);
                original.jobs.add(job);
                jobs.add(job);
            }
        }
        return jobs;
    }

    @Override
    public String activity() {
        return "Resizing";
    }

    private record ResizeJob(Original original, ResizedCopy copy) implements Job {
        @Override
        public String path() {
            return copy.path();
        }

        @Override
        public long recipe() {
            return Digest.mix(Digest.mix(original.digest, original.source), copy.width());
        }

        @Override
        public Product make(Recorder recorder) {
            return original.make(copy.width(), recorder);
        }

        @Override
        public String reason(String cause) {
            return "a page shows this smaller copy of " + original.source;
        }

        @Override
        public String group() {
            return copy.original();
        }
    }

    /** An image with copies. The first of its jobs to run decodes it, and makes the copies for the others too. */
    private final class Original {
        private final String source;
        private final long digest;
        private final List<ResizeJob> jobs = new ArrayList<>();

        /** By width, the copies that have been made and that their jobs have not taken yet. */
        private final Map<Integer, byte[]> waiting = new HashMap<>();

        private @Nullable IOException failure;

        Original(String source) {
            this.source = source;
            digest = build.sources().digest(source);
        }

        Product make(int width, Recorder recorder) {
            if (failure == null && !waiting.containsKey(width)) {
                resizeAllDue(width);
            }
            if (failure == null) {
                return new Product.Bytes(requireNonNull(waiting.remove(width)));
            }
            // Pages name the copy already, and a browser may show what the JDK cannot decode.
            recorder.warn(Diagnostic.warning(
                    Position.of(source),
                    "this image cannot be decoded (" + failure.getMessage() + "), so it is published at full size",
                    "Open it in an image editor and save it again."));
            return new Product.CopyOf(build.file(source), digest);
        }

        private void resizeAllDue(int wanted) {
            List<Integer> widths = jobs.stream()
                    .filter(job -> job.copy.width() == wanted || !runner.isUpToDate(job))
                    .map(job -> job.copy.width())
                    .sorted()
                    .toList();
            try {
                List<byte[]> files = build.site().resources().images().resize(source, widths, resizer.get());
                for (int i = 0; i < files.size(); i++) {
                    waiting.put(widths.get(i), files.get(i));
                }
            } catch (IOException e) {
                failure = e;
            }
        }
    }
}
