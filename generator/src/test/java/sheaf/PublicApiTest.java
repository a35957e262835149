package sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the package {@code sheaf} to a list of its signatures, so that code written against a release keeps working. */
class PublicApiTest {
    private static final Path SOURCES = Path.of("src/main/java/sheaf");
    private static final Path LIST = Path.of("src/test/resources/sheaf/public-api.txt");

    @Test
    void everyListedSignatureStillExists() throws Exception {
        assertThat(listed())
                .as("Users' code calls these. Restore what is gone, and never remove a line from %s", LIST)
                .isNotEmpty()
                .isSubsetOf(signatures());
    }

    @Test
    void everyPublicSignatureIsListed() throws Exception {
        assertThat(signatures())
                .as("Whatever is public in the package is promised for good. Hide it, or add it to %s", LIST)
                .isSubsetOf(listed());
    }

    private static List<String> listed() throws IOException {
        return Files.readAllLines(LIST).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static List<String> signatures() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(SOURCES, "[A-Z]*.java")) {
            for (Path file : files) {
                add(Class.forName("sheaf." + file.getFileName().toString().replace(".java", "")), signatures);
            }
        }
        return signatures;
    }

    private static void add(Class<?> type, List<String> signatures) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        signatures.add(type.toGenericString());
        Stream.of(type.getGenericInterfaces())
                .forEach(parent -> signatures.add(type.getName() + " implements " + parent.getTypeName()));
        Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString)
                .forEach(signatures::add);
        Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .map(Constructor::toGenericString)
                .forEach(signatures::add);
        Stream.of(type.getDeclaredMethods())
                .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
                .map(Method::toGenericString)
                .forEach(signatures::add);
        if (type.isRecord()) {
            // The constructor's signature would not show that two components of one type had changed places.
            RecordComponent[] components = type.getRecordComponents();
            for (int i = 0; i < components.length; i++) {
                signatures.add(type.getName() + " component " + i + ": " + components[i].getName());
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            add(nested, signatures);
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
