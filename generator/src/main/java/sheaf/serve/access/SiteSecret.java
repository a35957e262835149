package sheaf.serve.access;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import sheaf.files.Layout;

/** The key that signs a site's tokens. It is kept in the work folder, which neither git nor the output takes in. */
public final class SiteSecret {
    private static final int BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private SiteSecret() {}

    /** The kept key, or a new one. Keeping it only lets an open form outlive a restart, so a failure to is no fault. */
    public static byte[] of(Path site) {
        Path file = site.resolve(Layout.WORK).resolve("secret");
        byte[] fresh = randomBytes(BYTES);
        try {
            if (Files.isRegularFile(file) && Files.size(file) == BYTES) {
                return Files.readAllBytes(file);
            }
            // Only its owner can read a temporary file, and it stays so when it is moved.
            Path draft = Files.createTempFile(file.getParent(), "secret", null);
            Files.move(Files.write(draft, fresh), file, StandardCopyOption.ATOMIC_MOVE);
            return fresh;
        } catch (IOException e) {
            return fresh;
        }
    }

    static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
