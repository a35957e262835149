package sheaf.site.comment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sheaf.testing.TestSite;

class BuiltCommentsTest {
    private TestSite site;

    @BeforeEach
    void write(@TempDir Path folder) {
        site = new TestSite(folder)
                .settings("comments = yes")
                .content("oak.md", "Oak")
                .content("elm.md", "Elm")
                .content("news.md", "{..module=recentcomments}\n{..count=2}\n")
                .content("_comments/approved/oak.md/b.txt", comment("<i>Wren</i>", 1, "[b]zfirst[/b]"))
                .content("_comments/approved/oak.md/a.txt", comment("wren@example.org", 2, "zsecond"))
                .content("_comments/waiting/oak.md/c.txt", comment("Rook", 3, "zwaiting"))
                .content("_comments/rejected/oak.md/d.txt", comment("Rook", 4, "zrejected"));
    }

    @Test
    void approvedCommentsAreOnTheirPageAndInTheModuleAlone() {
        assertThat(site.messages()).isEmpty();
        assertThat(site.html("/oak/").select(".comment bdi").eachText()).containsExactly("<i>Wren</i>", "…@…");
        assertThat(site.html("/oak/").select(".comment strong").text()).isEqualTo("zfirst");
        assertThat(site.html("/news/").select(".recent-comments a").eachAttr("href"))
                .containsExactly("/oak/#comment:a", "/oak/#comment:b");
        assertThat(site.filesHolding("zfirst")).containsExactly("news/index.html", "oak/index.html");
        assertThat(site.html("/oak/").select("main form")).isEmpty();
        assertThat(site.read("/elm/")).doesNotContain("comment");
        for (String word : List.of("zwaiting", "zrejected", "wren@", "_comments", "sheaf-comment")) {
            assertThat(site.filesHolding(word)).as(word).isEmpty();
        }
    }

    @Test
    void theyAreOffByDefault() {
        site.built().settings("").assertEqualsCleanBuild();
        assertThat(site.filesHolding("zfirst")).isEmpty();
    }

    @Test
    void aNewCommentRendersOnlyThePagesThatShowIt() {
        site.built().content("_comments/waiting/elm.md/e.txt", comment("Jay", 5, "znew"));
        assertThat(site.build().rendered()).isZero();
        site.content("_comments/approved/elm.md/e.txt", comment("Jay", 5, "znew"));
        assertThat(site.assertEqualsCleanBuild().rendered()).isEqualTo(2);
    }

    @Test
    void noneShowsForADraftOrAPageThatHasThemOff() {
        site.built().options(sheaf -> sheaf.drafts());
        for (String variable : List.of("draft: true", "comments: false", "comments: no")) {
            site.content("oak.md", TestSite.page("Oak", variable)).assertEqualsCleanBuild();
            assertThat(site.filesHolding("zfirst")).as(variable).isEmpty();
        }
        site.content("oak.md", TestSite.page("Oak", "comments: closed")).assertEqualsCleanBuild();
        assertThat(site.read("/oak/")).contains("zfirst");
    }

    @Test
    void noneShowsForAPrivatePageNorOnOneThatTakesItsUrl() {
        site.options(sheaf -> sheaf.passphrase("home", "a long and plain passphrase"))
                .content("oak.md", TestSite.page("Oak", "encrypt: home"))
                .content("elm.md", TestSite.page("Elm", "permalink: /oak/"))
                .build();
        assertThat(site.filesHolding("zfirst")).isEmpty();
    }

    @Test
    void theyOutlastTheirPageAndFindItAgain() {
        site.built().delete("content/oak.md").options(sheaf -> sheaf.strict());
        assertThat(site.built().messages())
                .singleElement()
                .asString()
                .contains("approved/oak.md", "kept but not shown");
        assertThat(site.filesHolding("zfirst")).isEmpty();
        site.content("trees/oak.md", TestSite.page("Oak", "redirect_from: /oak/"))
                .assertEqualsCleanBuild();
        assertThat(site.messages()).isEmpty();
        assertThat(site.read("/trees/oak/")).contains("zfirst");
        site.delete("content/trees").content("oak.post", "Oak").assertEqualsCleanBuild();
        assertThat(site.read("/oak/")).contains("zfirst");
    }

    @Test
    void aBrokenFileIsWarnedOfInEveryBuildAndHidesNoOther() {
        site.content("_comments/approved/oak.md/x.txt", "Hello").built();
        assertThat(site.messages()).singleElement().asString().contains("x.txt:1: this file is not a comment");
        assertThat(site.read("/oak/")).contains("2 comments");
    }

    @Test
    void aFolderOfNotesHasThemAtItsTop() {
        site.delete("content")
                .write("oak.md", "Oak")
                .write("_comments/approved/oak.md/a.txt", comment("Jay", 1, "zbare"));
        assertThat(site.built().filesHolding("zbare")).containsExactly("oak/index.html");
    }

    private static String comment(String name, int day, String text) {
        return "sheaf-comment: 1\nname: " + name + "\ndate: 2025-03-0" + day + "\nurl: /oak/\n\n" + text + "\n";
    }
}
