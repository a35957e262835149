package sheaf.markup.markdown.syntax;

import java.util.List;
import sheaf.markup.markdown.Dialect;
import sheaf.markup.markdown.Syntax;
import sheaf.markup.source.MarkupOptions;

/** Sheaf's own Markdown: CommonMark, with GitHub's and Obsidian's extensions. */
public final class SheafDialect implements Dialect {
    @Override
    public List<Syntax> syntaxes(MarkupOptions options) {
        return List.of(
                new CommentSyntax(),
                new ShortcodeSyntax(),
                // This must see brackets before footnotes do, and tidy the text before tasks and autolinks read it.
                new WikilinkSyntax(),
                // Attributes must be handed on before any syntax writes their node.
                new AttributeSyntax(),
                // These change text as it is written. Typography must see every node.
                new EmojiSyntax(),
                new TypographySyntax(),
                new BreakSyntax(),
                // These write some of CommonMark's nodes in their own way, so they come before its syntaxes.
                new MoreSyntax(),
                new CalloutSyntax(),
                new FormulaSyntax(options),
                new DiagramSyntax(),
                new TaskSyntax(),
                new EmbedSyntax(),
                new MarkdownInHtmlSyntax(),
                new AngleBracketSyntax(),
                // CommonMark, with the most frequent nodes first.
                new TextSyntax(),
                new BlockSyntax(),
                new LinkSyntax(),
                new CodeSyntax(),
                new HeadingSyntax(),
                new HtmlSyntax(),
                // These add to it.
                new BlockComponentSyntax(),
                new InlineComponentSyntax(options),
                new AdmonitionSyntax(),
                new TabSyntax(),
                new DefinitionListSyntax(),
                new OpaqueHtmlSyntax(),
                new CharacterClassSyntax(),
                new FootnoteSyntax(),
                new SpacedPathSyntax(),
                new BlockIdSyntax(),
                new TableSyntax(),
                new StrikethroughSyntax(),
                new HighlightSyntax(),
                new CjkEmphasisSyntax(),
                new AutolinkSyntax());
    }
}
