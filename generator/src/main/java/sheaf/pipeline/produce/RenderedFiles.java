package sheaf.pipeline.produce;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.JobRunner;
import sheaf.pipeline.job.Producer;
import sheaf.pipeline.job.Product;
import sheaf.render.SiteRenderer;
import sheaf.render.fact.Recorder;
import sheaf.site.plan.Output;

/** The planned files that templates make: pages, redirects, feeds, sitemaps and the forms that unlock private pages. */
record RenderedFiles(BuildContext build, JobRunner runner) implements Producer {
    private record RenderJob(Output.Rendered output, Supplier<SiteRenderer> renderer) implements Job {
        @Override
        public String path() {
            return output.path();
        }

        @Override
        public long recipe() {
            return output.recipe();
        }

        @Override
        public Product make(Recorder recorder) {
            return new Product.Bytes(renderer.get().render(output, recorder).getBytes(UTF_8));
        }

        @Override
        public boolean isPlanned() {
            return true;
        }

        @Override
        public Rendering rendering() {
            boolean own = !output.page().isGenerated() && output.form() == Output.Form.PAGE;
            return new Rendering(
                    output.path(), own ? output.page().key() : "", output.form().isHtml());
        }
    }

    @Override
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (Output output : build.plan().outputs().values()) {
            if (output instanceof Output.Rendered rendered && !runner.isUntouched(rendered.path())) {
                jobs.add(new RenderJob(rendered, build.renderer()));
            }
        }
        return jobs;
    }
}
