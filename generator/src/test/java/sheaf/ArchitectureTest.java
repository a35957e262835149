package sheaf;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import sheaf.diagnostic.Diagnostic;

class ArchitectureTest {
    /** From the top down. A package may use only those in lower rows; its sub-packages count as part of it. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("sheaf"),
            List.of("serve", "publish"),
            List.of("inspect"),
            List.of("pipeline"),
            List.of("render"),
            List.of("site", "search"),
            List.of("store", "forms", "rpc"),
            List.of("logic"),
            List.of("markup", "template", "scan", "image"),
            List.of("expression", "remote"),
            List.of("files"),
            List.of("data", "highlight"),
            List.of("text"),
            List.of("diagnostic"));

    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .importUrl(Diagnostic.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasARow() {
        assertThat(PROGRAM).isNotEmpty().filteredOn(type -> row(type) < 0).isEmpty();
    }

    @Test
    void packagesUseOnlyLowerRows() {
        List<String> upward = PROGRAM.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        !isAllowed(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription)
                .toList();

        assertThat(upward).isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("sheaf.(**)").should().beFreeOfCycles().check(PROGRAM);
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
        return !used.getName().startsWith("sheaf.") || part(user).equals(part(used)) || row(user) < row(used);
    }

    private static int row(JavaClass type) {
        for (int row = 0; row < ROWS.size(); row++) {
            if (ROWS.get(row).contains(part(type))) {
                return row;
            }
        }
        return -1;
    }

    private static String part(JavaClass type) {
        String[] names = type.getPackageName().split("\\.", -1);
        return names[Math.min(1, names.length - 1)];
    }
}
