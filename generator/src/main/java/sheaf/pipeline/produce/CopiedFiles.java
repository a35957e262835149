package sheaf.pipeline.produce;

import java.util.ArrayList;
import java.util.List;
import sheaf.files.SourceFile;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.Producer;
import sheaf.pipeline.job.Product;
import sheaf.render.fact.Recorder;
import sheaf.site.plan.Output;

/** The static files and attachments, which are published as they are. */
record CopiedFiles(BuildContext build) implements Producer {
    /** Its recipe is the digest of the source's bytes. */
    private record CopyJob(String path, SourceFile source, long recipe) implements Job {
        @Override
        public Product make(Recorder recorder) {
            return new Product.CopyOf(source, recipe);
        }

        @Override
        public String reason(String cause) {
            return cause + "; it is a copy of " + source.path();
        }

        @Override
        public boolean isPlanned() {
            return true;
        }
    }

    @Override
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (Output output : build.plan().outputs().values()) {
            if (output instanceof Output.Copy copy) {
                jobs.add(new CopyJob(
                        copy.path(), build.file(copy.source()), build.sources().digest(copy.source())));
            }
        }
        return jobs;
    }

    @Override
    public String activity() {
        return "Copying";
    }
}
