package sheaf.serve.edit.move;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sheaf.files.SitePaths;
import sheaf.site.link.LinkTarget;
import sheaf.store.document.Reference;
import sheaf.text.Percent;
import sheaf.text.Slugs;

/** Finds how one link must be spelled after a move, in the style in which it was typed. The real resolver judges. */
public final class Respelling {
    private final Move move;
    private final String source;
    private final Reference link;
    private final LinkTarget old;

    public Respelling(Move move, String source, Reference link) {
        this.move = move;
        this.source = source;
        this.link = link;
        old = move.resolveBefore(source, link);
    }

    /** Empty if the link can stay as it is. */
    public Optional<LinkRewriter.Renaming> find() {
        String name =
                link.target().substring(0, link.target().length() - old.suffix().length());
        if (old.isAbsent() || name.isEmpty() || (stillLeads(name) && !namesOldFile(name))) {
            return Optional.empty();
        }
        return (link.byName() ? names(name) : urls(Percent.decode(name)))
                .stream()
                        .filter(this::stillLeads)
                        .findFirst()
                        .filter(spelling -> !spelling.equals(name))
                        .map(spelling -> new LinkRewriter.Renaming(name, spelling));
    }

    private boolean stillLeads(String name) {
        LinkTarget now = move.resolveAfter(source, new Reference(link.byName(), name + old.suffix(), ""));
        return old.kind() == LinkTarget.Kind.ELSEWHERE
                ? now.url().equals(old.url())
                : !now.isAbsent()
                        && now.key().equals(move.placeOf(old.key()))
                        && now.suffix().equals(old.suffix())
                        && now.rivals().size() <= old.rivals().size();
    }

    /** Sheaf might still find the page by its title or its bare name, but other programs go by the file. */
    private boolean namesOldFile(String name) {
        return hasFile()
                && namesFile(name, source, old.key())
                && !namesFile(name, move.placeOf(source), move.placeOf(old.key()));
    }

    private boolean namesFile(String name, String from, String target) {
        String file = Slugs.fold(move.relative(target));
        String typed =
                Slugs.fold(link.byName() ? name.strip() : Percent.decode(name).replaceFirst("^@/", "/"));
        String path = SitePaths.resolve(Slugs.fold(SitePaths.parent(move.relative(from))), typed);
        return Stream.of(file, SitePaths.withoutExtension(file))
                .anyMatch(form -> form.equals(path) || (link.byName() && ("/" + form).endsWith("/" + typed)));
    }

    private boolean hasFile() {
        return old.kind() != LinkTarget.Kind.ELSEWHERE && !move.isGenerated(old.key(), source);
    }

    private List<String> names(String name) {
        String file = move.relative(move.placeOf(old.key()));
        boolean hasExtension = SitePaths.extension(name).equals(SitePaths.extension(old.key()));
        String path = hasExtension ? file : SitePaths.withoutExtension(file);
        String shortest = SitePaths.name(path.replaceFirst("(?i)/(index|readme)$", ""));
        return List.of(name.contains("/") ? path : shortest, path, "/" + path, "/" + file);
    }

    private List<String> urls(String typed) {
        List<String> spellings = new ArrayList<>();
        boolean fromTop = typed.startsWith("/");
        if (hasFile()) {
            String file = move.relative(move.placeOf(old.key()));
            String path = fromTop || typed.startsWith("@/")
                    ? typed.substring(0, typed.indexOf('/') + 1) + file
                    : relative(SitePaths.parent(move.relative(move.placeOf(source))), file, typed);
            if (SitePaths.extension(typed).equals(SitePaths.extension(old.key()))) {
                spellings.add(path);
            } else if (!fromTop && namesFile(Percent.encode(typed), source, old.key())) {
                spellings.addAll(List.of(SitePaths.withoutExtension(path), path));
            }
        }
        boolean toPage = old.kind() == LinkTarget.Kind.PAGE || old.kind() == LinkTarget.Kind.LOCKED;
        String url = toPage ? move.urlAfter(old.key()) : old.url();
        String here = move.urlAfter(source);
        if (url != null) {
            if (!fromTop && here != null) {
                spellings.add(relative(SitePaths.parent(here + "x"), url, typed));
            }
            spellings.add(url);
        }
        return spellings.stream().map(Respelling::encode).toList();
    }

    private static String relative(String folder, String target, String typed) {
        String common = folder;
        var up = new StringBuilder();
        while (!target.startsWith(common)) {
            common = SitePaths.parent(common);
            up.append("../");
        }
        String rest = target.substring(common.length());
        return (up.isEmpty() && (rest.isEmpty() || typed.startsWith("./")) ? "./" : up) + rest;
    }

    /** Letters of every script stay readable. */
    private static String encode(String path) {
        var out = new StringBuilder();
        path.codePoints().forEach(c -> {
            String character = Character.toString(c);
            out.append(c == '@' || Character.isLetterOrDigit(c) ? character : Percent.encode(character));
        });
        return out.toString();
    }
}
