package sheaf.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sheaf.Report;
import sheaf.Sheaf;
import sheaf.files.Layout;
import sheaf.pipeline.produce.Passphrases;
import sheaf.pipeline.work.BuildListener;
import sheaf.testing.TestSite;

/** Random sites go through random edits, and after each must equal a clean build. {@code -Dseeds=N} tries more of them. */
class IncrementalPropertyTest {
    private static final int STEPS = 12;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aNewProcessEqualsACleanBuild(int seed, @TempDir Path folder) {
        boolean keepGoing = seed % 2 == 0;
        var site = new TestSite(folder);
        var edits = new RandomEdits(seed, site);
        edits.setOptions(keepGoing ? Sheaf::keepGoing : sheaf -> sheaf);
        for (int step = 0; step < STEPS; step++) {
            SortedMap<String, String> before = TestSite.tree(site.output());
            Report report = site.assertEqualsCleanBuild();
            if (report.succeeded()) {
                assertThat(site.build())
                        .extracting(Report::parsed, Report::rendered, Report::written, Report::removed)
                        .containsOnly(0);
            } else if (report.written() + report.removed() == 0) {
                SortedMap<String, String> after = TestSite.tree(site.output());
                if (keepGoing) {
                    // Such a build mends a lost or damaged manifest, and does not count it.
                    before.remove(Layout.MANIFEST);
                    after.remove(Layout.MANIFEST);
                }
                assertThat(after).isEqualTo(before);
            }
            edits.editSources();
            edits.changeSurroundings();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWarmBuilderEqualsACleanBuild(int seed, @TempDir Path folder) throws IOException {
        var site = new TestSite(folder.toRealPath());
        var edits = new RandomEdits(1000L + seed, site);
        Set<BuildOptions.Flag> flags = EnumSet.of(BuildOptions.Flag.PREVIEW);
        if (seed % 2 == 0) {
            flags.add(BuildOptions.Flag.KEEP_GOING);
        }
        try (var warm = new Builder(site.root(), options(flags), BuildListener.SILENT)) {
            flags = EnumSet.copyOf(flags);
            flags.remove(BuildOptions.Flag.PREVIEW);
            for (int step = 0; step < STEPS; step++) {
                BuildResult result = warm.rebuild(edits.touched());
                site.delete("public").delete(".sheaf/site.db");
                BuildResult clean = Builder.buildOnce(site.root(), options(flags), BuildListener.SILENT);
                assertThat(result.problems()).isEqualTo(clean.problems());
                if (Files.exists(site.output())) {
                    TestSite.assertSameFiles(warm.output(), site.output());
                }
                edits.editSources();
            }
        }
    }

    private static BuildOptions options(Set<BuildOptions.Flag> flags) {
        return new BuildOptions(
                null,
                null,
                TestSite.NOW,
                flags,
                Passphrases.ENVIRONMENT.with(RandomEdits.NOTEBOOK, RandomEdits.PASSPHRASE));
    }
}
