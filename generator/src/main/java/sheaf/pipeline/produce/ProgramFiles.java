package sheaf.pipeline.produce;

import java.util.ArrayList;
import java.util.List;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.JobRunner;
import sheaf.pipeline.job.PlainJob;
import sheaf.pipeline.job.Producer;
import sheaf.render.fact.ProgramBundle;
import sheaf.store.Need;
import sheaf.text.Digest;
import sheaf.text.PackedFiles;

/** The program's own scripts and styles, as far as outputs need them. */
record ProgramFiles(JobRunner runner) implements Producer {
    @Override
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (Need need : runner.needs(ProgramBundle.KIND)) {
            ProgramBundle bundle = ProgramBundle.of(need);
            // The name is recipe enough, since another version of the program starts with an empty store.
            bundle.resourcesByPath()
                    .forEach((path, resource) -> jobs.add(new PlainJob(
                            path, Digest.of(resource), bundle.purpose(), () -> PackedFiles.read(resource))));
        }
        return jobs;
    }

    @Override
    public String activity() {
        return "Copying";
    }
}
