package sheaf.store;

/**
 * An output's request for another file, which is published for as long as any output needs it.
 *
 * @param kind tells which producer answers the request
 * @param subject what is wanted, such as the path of an image
 * @param detail how it is wanted, such as a width; may be empty
 */
public record Need(String kind, String subject, String detail) {}
