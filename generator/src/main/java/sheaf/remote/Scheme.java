package sheaf.remote;

import java.util.List;
import java.util.function.Function;

/**
 * A kind of {@link Address}.
 *
 * @param name what stands before {@code ://}
 * @param form how hints show such an address
 */
record Scheme(String name, String form, Function<AddressReader, Address> parser) {
    static final List<Scheme> ALL = List.of(
            new Scheme("file", "a folder", FolderAddress::parseUrl),
            new Scheme("zip", "zip://FILE", ZipAddress::parse),
            new Scheme("sftp", "sftp://USER@HOST/PATH", SftpAddress::parse));

    static Address read(AddressReader reader) {
        reader.checkIsOneLine();
        String name = reader.scheme();
        if (name == null) {
            return FolderAddress.parsePath(reader);
        }
        for (Scheme scheme : ALL) {
            if (scheme.name().equals(name)) {
                return scheme.parser().apply(reader);
            }
        }
        throw reader.refusal("is a kind of address that Sheaf does not know", reader.forms());
    }

    /** A sentence that lists every form. */
    static String hint() {
        List<String> forms = ALL.stream().map(Scheme::form).toList();
        int last = forms.size() - 1;
        return "Give " + String.join(", ", forms.subList(0, last)) + " or " + forms.get(last) + ".";
    }
}
