package sheaf.pipeline.produce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import sheaf.diagnostic.Diagnostic;
import sheaf.diagnostic.Position;
import sheaf.diagnostic.SiteException;
import sheaf.files.FileFaults;
import sheaf.files.SourceFile;
import sheaf.image.Resizer;
import sheaf.pipeline.output.OutputChanges;
import sheaf.pipeline.output.Stage;
import sheaf.pipeline.source.SitePlan;
import sheaf.pipeline.source.Sources;
import sheaf.pipeline.work.BuildListener;
import sheaf.pipeline.work.Workers;
import sheaf.render.fact.ResizedCopy;
import sheaf.site.Lazy;
import sheaf.site.plan.Output;
import sheaf.store.OutputRecord;
import sheaf.text.Digest;

/**
 * Keeps among the outputs the smaller copies that pages show. Only an image that the plan publishes as it is can have
 * any, so a copy never shows what its original would not.
 */
final class ResizedImages {
    /** The copies of one image that must be made. */
    private record Job(Output.Copy original, List<ResizedCopy> copies) {}

    private final SitePlan sitePlan;
    private final Sources sources;
    private final OutputChanges changes;

    ResizedImages(SitePlan sitePlan, Sources sources, OutputChanges changes) {
        this.sitePlan = sitePlan;
        this.sources = sources;
        this.changes = changes;
    }

    /** The outputs that show a copy. */
    static List<OutputRecord> showingAny(List<OutputRecord> records) {
        List<OutputRecord> showing = new ArrayList<>();
        for (OutputRecord record : records) {
            for (long input : record.inputs()) {
                if (input == ResizedCopy.ANY) {
                    showing.add(record);
                }
            }
        }
        return showing;
    }

    /** Keeps or makes each copy that these outputs show. */
    void update(List<OutputRecord> showing, Workers workers, BuildListener listener) {
        Map<Long, Set<Integer>> widths = new HashMap<>();
        for (OutputRecord record : showing) {
            for (long mark : record.inputs()) {
                widths.computeIfAbsent(ResizedCopy.originalOf(mark), unused -> new TreeSet<>())
                        .add(ResizedCopy.widthOf(mark));
            }
        }
        List<Job> due = new ArrayList<>();
        for (Output output : sitePlan.plan().outputs().values()) {
            if (output instanceof Output.Copy original) {
                List<ResizedCopy> lacking =
                        keepOrList(original, widths.getOrDefault(ResizedCopy.id(original.path()), Set.of()));
                if (!lacking.isEmpty()) {
                    due.add(new Job(original, lacking));
                }
            }
        }
        var resizer = new Lazy<>(Resizer::new);
        workers.start(due, "Resizing", listener, job -> make(job, resizer.get()))
                .close();
    }

    private List<ResizedCopy> keepOrList(Output.Copy original, Set<Integer> widths) {
        List<ResizedCopy> lacking = new ArrayList<>();
        for (int width : widths) {
            var copy = new ResizedCopy(original.path(), width);
            OutputRecord record = changes.before().get(copy.path());
            OutputRecord intact =
                    record != null && record.recipe() == recipe(original, copy) ? changes.intact(record) : null;
            if (intact != null) {
                changes.keep(intact);
            } else {
                lacking.add(copy);
            }
        }
        return lacking;
    }

    private void make(Job job, Resizer resizer) {
        String source = job.original.source();
        List<Integer> widths = job.copies.stream().map(ResizedCopy::width).toList();
        try {
            List<byte[]> files = sitePlan.site().resources().images().resize(source, widths, resizer);
            for (int i = 0; i < files.size(); i++) {
                ResizedCopy copy = job.copies.get(i);
                byte[] bytes = files.get(i);
                add(job.original, copy, Digest.of(bytes), List.of(), stage -> stage.write(copy.path(), bytes));
            }
        } catch (IOException e) {
            job.copies.forEach(copy -> standIn(job.original, copy, e));
        }
    }

    /** Pages name the copy already, and a browser may show what the JDK cannot decode. */
    private void standIn(Output.Copy original, ResizedCopy copy, IOException cause) {
        var warning = Diagnostic.warning(
                Position.of(original.source()),
                "this image cannot be decoded (" + cause.getMessage() + "), so it is published at full size",
                "Open it in an image editor and save it again.");
        SourceFile file = sitePlan.site().resources().images().file(original.source());
        add(original, copy, sources.digest(original.source()), List.of(warning), stage -> {
            try (InputStream in = Files.newInputStream(file.location())) {
                stage.copy(copy.path(), in);
            } catch (IOException e) {
                throw new SiteException(FileFaults.cannotRead(file.path(), e));
            }
        });
    }

    private void add(
            Output.Copy original, ResizedCopy copy, long digest, List<Diagnostic> warnings, Consumer<Stage> writer) {
        var record =
                new OutputRecord(copy.path(), recipe(original, copy), digest, 0, new long[0], new long[0], warnings);
        changes.make(record, "a page shows this smaller copy of " + original.source(), new byte[0], writer);
    }

    private long recipe(Output.Copy original, ResizedCopy copy) {
        return Digest.mix(Digest.mix(sources.digest(original.source()), original.source()), copy.width());
    }
}
