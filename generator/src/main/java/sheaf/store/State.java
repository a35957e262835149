package sheaf.store;

import java.util.Arrays;
import sheaf.store.sql.Database;
import sheaf.store.sql.Packer;
import sheaf.store.sql.Unpacker;

/** Single values that one build leaves for the next. */
public final class State {
    private final Database database;

    State(Database database) {
        this.database = database;
    }

    /** Zero if there is none. */
    public long number(String name) {
        byte[] value = bytes(name);
        return value.length == 0 ? 0 : new Unpacker(value).number();
    }

    /** Empty if there is none. */
    public byte[] bytes(String name) {
        byte[][] value = {new byte[0]};
        database.query("SELECT value FROM state WHERE name = ?", row -> value[0] = row.blob(), name);
        return value[0];
    }

    public void put(String name, long value) {
        put(name, new Packer().number(value).bytes());
    }

    public void put(String name, byte[] value) {
        if (!Arrays.equals(value, bytes(name))) {
            database.update("INSERT OR REPLACE INTO state VALUES (?, ?)", name, value);
        }
    }
}
