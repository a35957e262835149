package sheaf.markup.source;

import sheaf.diagnostic.Position;

/** A variable that a directive or a field in the text sets on the page. */
public record Assignment(String key, String value, Position position) {}
