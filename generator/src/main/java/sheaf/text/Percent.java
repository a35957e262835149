package sheaf.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Percent-encoding of URL paths, in UTF-8. */
public final class Percent {
    private static final String HEX = "0123456789ABCDEF";
    private static final AsciiSet PLAIN =
            new AsciiSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/");

    private Percent() {}

    /** Encodes all but letters, digits, {@code -._~} and {@code /}. */
    public static String encode(String path) {
        if (isPlain(path)) {
            return path;
        }
        var out = new StringBuilder(path.length() + 16);
        for (byte b : path.getBytes(UTF_8)) {
            if (PLAIN.contains((char) b)) {
                out.append((char) b);
            } else {
                out.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
        return out.toString();
    }

    /** Decodes each valid escape. Unlike the JDK's decoder, it leaves {@code +} and a stray {@code %} as they are. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        var out = new ByteArrayOutputStream(bytes.length);
        int i = 0;
        while (i < bytes.length) {
            int high = bytes[i] == '%' && i + 2 < bytes.length ? Character.digit(bytes[i + 1], 16) : -1;
            int low = high < 0 ? -1 : Character.digit(bytes[i + 2], 16);
            out.write(low < 0 ? bytes[i] : high * 16 + low);
            i += low < 0 ? 1 : 3;
        }
        return out.toString(UTF_8);
    }

    private static boolean isPlain(String path) {
        for (int i = 0; i < path.length(); i++) {
            if (!PLAIN.contains(path.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
