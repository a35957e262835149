package sheaf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;

class ArchitectureTest {
    /** By package, the layer of each package within it, counted from the top. {@code layers.txt} has them. */
    private static final Map<String, Map<String, Integer>> LAYERS = readLayers();

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .importUrl(Diagnostic.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasALayer() {
        assertThat(PROGRAM)
                .isNotEmpty()
                .filteredOn(type -> layer("sheaf", part(type)) < 0 || layer(part(type), room(type)) < 0)
                .isEmpty();
    }

    @Test
    void packagesUseOnlyLowerLayers() {
        List<String> upward = PROGRAM.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        !isAllowed(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();

        assertThat(upward).isEmpty();
    }

    @Test
    void onlyThePreviewUsesJettyAndTheWatcher() {
        onlyIn("sheaf.serve..", "org.eclipse.jetty..", "io.methvin..");
    }

    @Test
    void onlyTheStoreUsesSql() {
        onlyIn("sheaf.store..", "java.sql..", "org.sqlite..");
    }

    @Test
    void onlyOnePackageUsesSsh() {
        onlyIn("sheaf.remote.ssh..", "org.apache.sshd..");
    }

    @Test
    void onlyMarkdownUsesItsParser() {
        onlyIn("sheaf.markup.markdown..", "org.commonmark..");
    }

    private static void onlyIn(String user, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(PROGRAM);
    }

    private static boolean isAllowed(JavaClass user, JavaClass used) {
        if (!used.getName().startsWith("sheaf.") || user.getPackageName().equals(used.getPackageName())) {
            return true;
        }
        return part(user).equals(part(used))
                ? layer(part(user), room(user)) < layer(part(used), room(used))
                : layer("sheaf", part(user)) < layer("sheaf", part(used));
    }

    /** Negative for a package that is not listed. */
    private static int layer(String outer, String inner) {
        return LAYERS.getOrDefault(outer, Map.of(".", 0)).getOrDefault(inner, -1);
    }

    /** The package right under {@code sheaf} that holds a class. */
    private static String part(JavaClass type) {
        return nameOrDot(type, 1);
    }

    /** The rest of its package's name. */
    private static String room(JavaClass type) {
        return nameOrDot(type, 2);
    }

    private static String nameOrDot(JavaClass type, int index) {
        String[] names = type.getPackageName().split("\\.", 3);
        return index < names.length ? names[index] : ".";
    }

    private static Map<String, Map<String, Integer>> readLayers() {
        Map<String, Map<String, Integer>> layers = new HashMap<>();
        try (InputStream in = ArchitectureTest.class.getResourceAsStream("layers.txt")) {
            for (String line : new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(each -> each.contains(": "))
                    .toList()) {
                String[] parts = line.split(": | > ", -1);
                for (int layer = 1; layer < parts.length; layer++) {
                    for (String name : parts[layer].split(" ", -1)) {
                        layers.computeIfAbsent(parts[0], outer -> new HashMap<>())
                                .put(name, layer);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return layers;
    }
}
