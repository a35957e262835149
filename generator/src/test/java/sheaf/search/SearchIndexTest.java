package sheaf.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SearchIndexTest {
    @Property(tries = 12, seed = "6", shrinking = ShrinkingMode.OFF)
    void anUpdateEqualsAFirstBuild(@ForAll long seed) {
        var random = new Random(seed);
        // These sizes lie beside steps of the layout, so that some runs cross one.
        int size = List.of(0, 3, 23, 48, 110, 191).get(random.nextInt(6));
        Pages pages = new Pages().fill(size).index();
        for (int step = 0; step < 8; step++) {
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                edit(pages, "/" + random.nextInt(size + 4) + "/", random);
            }
            assertSameAsFirstBuild(pages.index());
        }
    }

    private static void edit(Pages pages, String url, Random random) {
        Entry old = pages.entry(url);
        String odd = List.of("图书馆", "drainTank", "é\uD800", "\n", "1.2", "").get(random.nextInt(6));
        switch (old == null ? 0 : random.nextInt(5)) {
            case 0 -> pages.put(url, Pages.prose(random, 2) + odd, Pages.prose(random, random.nextInt(4000)));
            case 1 -> pages.remove(url);
            case 2 -> pages.put(url, old.title(), odd + " " + old.text());
            case 3 -> pages.put(url, odd, old.text().substring(old.text().length() / 2));
            default ->
                pages.put(url, new Entry(old.title(), List.of(Pages.prose(random, 2)), List.of(odd), old.text()));
        }
    }

    @Test
    void oneMoreWordRewritesItsOwnShardsAndThePagesText() {
        Pages pages = new Pages().fill(1000).index();

        pages.put("/7/", pages.entry("/7/").title(), pages.entry("/7/").text() + " x1")
                .index();

        assertThat(pages.loaded).containsExactly("/7/");
        assertThat(pages.written).hasSizeBetween(3, 4).contains(Shards.MANIFEST);
    }

    @Test
    void aNewPageLeavesMostPagesAndFilesAlone() {
        Pages pages = new Pages().fill(1000).index();

        pages.put("/new/", "Tides", "High water").index();

        assertThat(pages.loaded).contains("/new/").hasSizeLessThan(5);
        assertThat(pages.written).hasSizeLessThan(pages.files.size() / 3);
    }

    @Test
    void nothingIsWrittenWhenNothingChanged() {
        assertThat(new Pages().fill(50).index().index().written).isEmpty();
    }

    @Test
    void aLostShardIsMadeAgain() {
        Pages whole = new Pages().fill(40).index();
        for (String path : whole.files.keySet()) {
            if (path.startsWith("shards/")) {
                Pages pages = new Pages().fill(40).index();
                pages.files.remove(path);
                for (int i = 0; i < 40; i++) {
                    pages.put("/" + i + "/", "Page " + i, "quite new");
                }

                assertSameAsFirstBuild(pages.index());
            }
        }
    }

    @Test
    void aPageTooLongToBeKeptWholeCanBeEditedAndRemoved() {
        String calm = "calm sea\n".repeat(StoredPage.MAX_KEPT_PARTS * StoredPage.MAX_PART_BYTES / 8);
        Pages pages =
                new Pages().fill(300).put("/log/", "Log", calm + "albatross").index();

        assertSameAsFirstBuild(pages.put("/log/", "Log", calm + "petrel")
                .put("/7/", "Seven", "new")
                .index());
        assertSameAsFirstBuild(pages.remove("/log/").index());
    }

    @Test
    void aTextIsReadOnlyUpToTheLimitOfDifferentWords() {
        var dump = new StringBuilder();
        for (int word = 0; word < WordChanges.MAX_WORDS_OF_PAGE + StoredPage.MAX_PART_BYTES; word++) {
            dump.append(word).append(' ');
        }
        Pages pages = new Pages().put("/dump/", "Dump", dump + "tern").index();

        assertThat(pages.put("/dump/", "Dump", dump + "skua")
                        .copy()
                        .index()
                        .files
                        .keySet())
                .isEqualTo(pages.files.keySet());
    }

    @Test
    void aStateThatMakesNoSenseIsIgnored() {
        assertThat(State.decode(new byte[3], Layout.of(5))).isNull();
        assertThat(State.decode(new byte[5000], Layout.of(5))).isNull();
    }

    @Test
    void thereAreFarFewerFilesThanPages() {
        assertThat(new Pages().fill(20).index().files).hasSizeLessThan(10);
        assertThat(Layout.of(735).shards()).isLessThan(735 / 4);
        assertThat(Layout.of(10_000).shards()).isLessThan(1000);
        assertThat(Layout.of(100_000).shards()).isLessThan(10_000);
    }

    @Test
    void aShardTooLargeForAHostIsCutIntoPieces() {
        var content = new byte[Shards.MAX_FILE_BYTES + 1];
        new Random(6).nextBytes(content);
        Layout layout = Layout.of(1);
        Map<String, byte[]> files = new HashMap<>();
        var shards = new Shards(layout, Collections.nCopies(layout.shards(), Shards.EMPTY), null, files::put);

        shards.write(0, ByteBuffer.wrap(content), Packing.QUICKEST);

        assertThat(files.values()).hasSize(2).allMatch(piece -> piece.length <= Shards.MAX_FILE_BYTES);
    }

    @Test
    void longTextIsCutBetweenLinesOrWordsOrCharacters() {
        for (String unit : List.of("one two\n", "seven ", "图书馆。", "馆")) {
            String text = "x" + unit.repeat(5000);
            List<String> parts = StoredPage.of("/", new Entry("", List.of(), List.of(), text)).parts.stream()
                    .map(part -> new String(part, StandardCharsets.UTF_8))
                    .toList();

            assertThat(parts).hasSizeGreaterThan(1).allMatch(part -> part.endsWith(unit));
            assertThat(String.join("", parts)).isEqualTo(text);
        }
    }

    private static void assertSameAsFirstBuild(Pages pages) {
        Map<String, byte[]> first = pages.copy().index().files;
        assertThat(pages.files.keySet()).isEqualTo(first.keySet());
        first.forEach(
                (path, bytes) -> assertThat(pages.files.get(path)).as(path).isEqualTo(bytes));
    }
}
