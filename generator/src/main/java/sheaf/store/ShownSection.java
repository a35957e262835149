package sheaf.store;

/** A section of a source file that an output shows. A build warns of the sections that no output shows. */
public record ShownSection(String source, String name) {}
