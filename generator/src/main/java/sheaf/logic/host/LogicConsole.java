package sheaf.logic.host;

import sheaf.diagnostic.Position;

/** Takes what logic prints. */
public interface LogicConsole {
    /** Takes the text of an {@code <echo>}. */
    void echo(Position position, String text);

    /** Takes one line for the log. */
    void log(Position position, String line);
}
