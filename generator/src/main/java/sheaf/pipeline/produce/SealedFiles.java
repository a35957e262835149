package sheaf.pipeline.produce;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.Layout;
import sheaf.pipeline.job.BuildContext;
import sheaf.pipeline.job.Job;
import sheaf.pipeline.job.Producer;
import sheaf.render.fact.ProgramBundle;
import sheaf.render.fact.SharedTraces;
import sheaf.site.catalog.Notebook;
import sheaf.site.seal.KeySalt;

/** The encrypted files of all notebooks. */
record SealedFiles(BuildContext build, Supplier<Keyring> keyring) implements Producer {
    @Override
    public List<Job> jobs() {
        List<Notebook> notebooks = build.site().catalog().notebooks();
        if (notebooks.isEmpty()) {
            return List.of();
        }
        List<Job.PrivateView> views = notebooks.stream()
                .map(notebook -> new Job.PrivateView(
                        build.site().within(notebook),
                        new SharedTraces(build.store().traces())))
                .toList();
        Queue<Job> jobs = new ConcurrentLinkedQueue<>();
        // Deriving a key is slow by design, so the notebooks do it side by side.
        build.workers().forEach(notebooks.size(), index -> jobs.addAll(jobs(notebooks.get(index), views.get(index))));
        jobs.forEach(job -> checkVacant(job.path()));
        ProgramBundle.NOTEBOOK.resourcesByPath().keySet().forEach(this::checkVacant);
        return List.copyOf(jobs);
    }

    private List<Job> jobs(Notebook notebook, Job.PrivateView view) {
        KeySalt salt = KeySalt.of(notebook.name(), build.site().settings().base());
        try {
            return new SealedNotebook(build, notebook, view, salt, keyring.get().key(notebook, salt)).jobs();
        } catch (SiteException e) {
            build.problems().found().add(e.diagnostic());
            return List.of();
        }
    }

    /** A site may replace other generated files with its own, but private pages would not open without these. */
    private void checkVacant(String path) {
        if (build.plan().occupant(path) != null) {
            build.problems()
                    .found()
                    .add(Diagnostic.error(
                            Position.of(Layout.SETTINGS),
                            "a file of the site is in the way of /" + Notebook.FOLDER + ", which private pages need",
                            "Rename or remove it."));
        }
    }
}
