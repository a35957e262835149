package sheaf.serve.edit.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sheaf.rpc.Call;
import sheaf.rpc.Parameter;
import sheaf.rpc.ParameterType;
import sheaf.text.Json;

/** Refuses a change that would publish what is now private or held back, until the author confirms those very files. */
public record PrivacyGuard(EditedSite site) {
    public static final Parameter<String> CONFIRM = Parameter.optional(
            "confirm", ParameterType.STRING, null, "Given by error 5, to publish the files that it listed.");

    private static final int MOST_NAMED = 5;

    /** A change that has not been made yet, as {@link SiteSandbox#wouldPublish} takes it. */
    public record Edit(Map<String, byte[]> written, Set<String> deleted, Map<String, String> moved, Set<String> typed) {
        /** A page that the author has typed, and so may publish by its own variables. */
        public static Edit typing(ContentFile page, byte[] bytes) {
            return new Edit(Map.of(page.source(), bytes), Set.of(), Map.of(), Set.of(page.source()));
        }

        public static Edit writing(ContentFile file, byte[] bytes) {
            return new Edit(Map.of(file.source(), bytes), Set.of(), Map.of(), Set.of());
        }

        public static Edit deleting(ContentFile file) {
            return new Edit(Map.of(), Set.of(file.source()), Map.of(), Set.of());
        }

        /** The texts are the moved page's, at its new path, and those whose links are rewritten. */
        public static Edit moving(ContentFile from, ContentFile to, Map<ContentFile, FileSnapshot> texts) {
            Map<String, byte[]> written = new HashMap<>();
            texts.forEach((file, contents) -> written.put(file.source(), contents.bytes()));
            return new Edit(written, Set.of(from.source()), Map.of(from.source(), to.source()), Set.of());
        }
    }

    /** Returns only if the change may be made. Throws {@link SiteException} if what it would publish cannot be told. */
    public void check(Edit edit, Call call) {
        site.catchUp();
        List<String> files = site.withSandbox(
                sandbox -> sandbox.wouldPublish(edit.written, edit.deleted, edit.moved, edit.typed).stream()
                        .map(sandbox.site().catalog().content()::relative)
                        .toList());
        String confirmation = FileSnapshot.sha256(Json.write(files).getBytes(UTF_8));
        if (!files.isEmpty() && !confirmation.equals(call.find(CONFIRM))) {
            throw EditorErrors.WOULD_PUBLISH.error(
                    "Nothing was changed, since " + named(files) + " would no longer be private or held back as now.",
                    Results.of("files", files, "confirm", confirmation));
        }
    }

    private static String named(List<String> files) {
        return files.size() <= MOST_NAMED
                ? String.join(", ", files)
                : String.join(", ", files.subList(0, MOST_NAMED)) + " and " + (files.size() - MOST_NAMED) + " more";
    }
}
